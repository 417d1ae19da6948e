"""The functions that the emission rules call."""

from rondier.analyses.emissions.results import concentration, has_result, latest_test
from rondier.analyses.registry import Analysis
from rondier.knowledge.types import BOOLEAN, ITEM, TEXT, Type, quantity
from rondier.language.functions import SiteFunction

_TEST = Type("item", kinds=("stack_test",))
# The appliance, the fact measured, the fuel, and the appliance's other fuel or "none".
_SOUGHT = (ITEM, TEXT, TEXT, TEXT)

ANALYSIS = Analysis(
    functions={
        "has_result": SiteFunction(_SOUGHT, BOOLEAN, has_result, stateless=True),
        "latest_test": SiteFunction(_SOUGHT, _TEST, latest_test, stateless=True),
        "concentration": SiteFunction((_TEST, TEXT), quantity("mg/m3"), concentration, stateless=True),
    }
)
