"""The page of `dictomata automaton --steps`, in Chromium. Both must be on the PATH."""

import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update"]
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)


@pytest.fixture
def show(browser, tmp_path):
    """Opens a page offline. It may ask for nothing but itself, and may raise no error or dialog."""
    events = []

    def opened(algorithm, words, **options):
        path, typed = tmp_path / "page.html", [f"--word={word}" for word in words]
        path.write_bytes(
            subprocess.check_output(["dictomata", "automaton", "--algorithm", algorithm, "--steps", *typed])
        )
        page = browser.new_context(offline=True, **options).new_page()
        page.on("request", lambda request: request.url == path.as_uri() or events.append(request.url))
        for name in ("pageerror", "dialog", "console"):
            page.on(name, lambda event: events.append(event))
        page.goto(path.as_uri())
        return page

    yield opened
    assert events == []


def heading(page):
    return page.locator("section:visible h2").inner_text()


@pytest.mark.parametrize(("algorithm", "states"), [("ac", 9), ("pseudo", 7), ("minimal", 5), ("online", 7)])
def test_the_keys_go_through_the_steps_to_the_automaton(show, algorithm, states):
    page = show(algorithm, ["aa", "aaba", "baba"])
    count = page.locator("section").count()
    for key, number in [("ArrowLeft", 1), ("ArrowRight", 2), ("ArrowRight", 3), ("Home", 1), ("End", count)]:
        page.keyboard.press(key)
        assert heading(page).startswith(f"Step {number} of {count} ")
    assert page.locator("g.state:visible").count() == states
    assert page.locator(".why:visible").inner_text() and page.locator(".changes:visible").inner_text()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert heading(page).startswith(f"Step {count - 1} ")


@pytest.mark.parametrize("algorithm", ["ac", "pseudo", "tuples", "minimal", "trie", "online", "dawg"])
def test_words_stay_text(show, algorithm):
    words = ["</script><b>", "<img/src=x>", "&lt;\"'", "-->", "שלום"]
    page = show(algorithm, words)
    assert page.locator("body > p > code").all_text_contents() == words
    assert page.locator("b, img").count() == 0 and page.locator("script").count() == 1


def test_without_scripts_every_step_shows(show):
    page = show("ac", ["ab"], java_script_enabled=False)
    assert page.locator("section:visible").count() == 5
