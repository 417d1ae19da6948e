# A requirement to come, among the due dates, and how the site stands against it today.
pass: {fr: "{title} : {outlook}. Déjà conforme.", en: "{title}: {outlook}. Already met."}
fail: {fr: "{title} : {outlook}. Mise en conformité à prévoir.", en: "{title}: {outlook}. Not yet met."}
open: {fr: "{title} : {outlook}. Conformité à établir.", en: "{title}: {outlook}. Yet to be settled."}
