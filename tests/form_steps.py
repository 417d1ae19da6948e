"""What a person does in the form, for browser tests."""

import pytest


@pytest.fixture
def expect(page):
    from playwright.sync_api import expect

    expect.set_options(timeout=20_000)
    return expect


def question(page, key):
    return page.locator(f'.question[data-key="{key}"]')


def downloaded(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    return started.value.path().read_bytes()


def give(field, value):
    if field.locator("[type=text]").count() and value not in ("never", " unknown"):
        field.locator("[type=text]").fill(value)
        return
    for choice in (value or [" none"]) if isinstance(value, list) else [" never" if value == "never" else value]:
        field.locator(f'[value="{choice}"]').check()
