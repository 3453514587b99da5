# SPDX-License-Identifier: GPL-3.0-or-later
"""The manual's first case runs, its links resolve, and it has every key."""

import os
import re
import shutil
from pathlib import Path

import numpy as np

from dictionary_keys import keys_by_source
from ladenfoam import Case

ROOT = Path(os.environ["LADEN_ROOT"])
DOCS = ROOT / "docs"
PAGES = sorted([
    ROOT / "README.md", *DOCS.glob("*.md"), *ROOT.glob("tutorials/*/*/*.md"),
    *ROOT.glob("validation/*/*.md")])
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)


def prose(page):
    return BLOCK.sub("", page.read_text())


def links(page):
    """Return the file and the anchor of each link within the project."""
    text = re.sub(r"`[^`\n]*`", "", prose(page))
    return [
        ((page.parent / file).resolve() if file else page, anchor)
        for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text)
        if "://" not in file]


def anchors(page):
    """As GitHub makes them from headings."""
    return {
        re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        for heading in re.findall(r"^#+ (.*)", prose(page), re.M)}


def broken_links(page):
    return [
        f"{page} -> {file}#{anchor}" for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))]


def words_as_code(pages):
    return {
        word for page in pages
        for code in re.findall(r"```.*?```|`[^`]+`", page.read_text(), re.S)
        for word in re.findall(r"\w+", code)}


def reads_stock_cases(source):
    return source.parent.name == "stock" or source.stem == "PositionsInjector"


def test_first_case_carries_its_weight_and_goes_on_in_parallel(case):
    page = (DOCS / "first-case.md").read_text()
    script = "".join(
        code for language, code in BLOCK.findall(page) if language == "sh")
    log = case.run("bash", "-euo", "pipefail", "-c", script).log

    weight = 1500 * np.pi / 6 * 1e-9 * (2500 - 1.2) * 9.81 / (0.02 * 0.005)
    assert f"= {weight:.1f} Pa" in page
    printed = float(re.search(r"Mean pressure drop: (\S+) Pa", log)[1])
    assert 0.9 * weight < printed < weight
    bed = Case(case.path / "firstBed")
    assert "Warning" not in (bed.path / "log.dpmFilteredFoam").read_text()
    assert (bed.path / "firstBed.png").exists()
    assert (bed.path / "0.65").is_dir()
    assert list(bed.cloud()["id"]) == list(range(1500))


def test_the_recipe_for_meshing_in_parallel_runs(case):
    shutil.copytree(
        ROOT / "tutorials/dpmFilteredFoam/conicalSpoutedBed", case.path,
        dirs_exist_ok=True)
    case.update("system/controlDict", {"endTime": 4e-4, "writeInterval": 4e-4})
    (_, script), = BLOCK.findall((DOCS / "meshes.md").read_text())
    case.run("bash", "-euc", script + "reconstructParMesh -constant")
    case.run("ladenRebalance", "-steps", "1")
    assert "vessel" in case.patch_types()
    assert list(case.cloud()["id"]) == list(range(6000))


def test_links_and_anchors_resolve():
    assert [link for page in PAGES for link in broken_links(page)] == []


def test_a_missing_file_or_heading_is_a_broken_link(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# Faxén's `wall`\n[a](#faxéns-wall) [b](page.md#floor) ![c](no.png)\n"
        "```sh\n# floor\n```\n")
    assert [link.split("/")[-1] for link in broken_links(page)] == [
        "page.md#floor", "no.png#"]


def test_every_page_and_picture_is_reached_from_the_readme():
    reached, waiting = set(), [ROOT / "README.md"]
    while waiting:
        file = waiting.pop()
        if file not in reached and file in PAGES:
            waiting += [target for target, _ in links(file)]
        reached.add(file)
    assert {*DOCS.glob("*.md"), *DOCS.glob("images/*")} - reached == set()


def test_every_key_that_the_code_reads_is_in_the_reference():
    sources = {
        path: path.read_text() for folder in ("src", "applications/solvers")
        for path in (ROOT / folder).rglob("*.[CH]") if not path.is_symlink()}
    keys = keys_by_source(sources)
    assert {"collisionTime", "Ubar", "rho0"} <= set().union(*keys.values())

    index = DOCS / "dictionaries.md"
    stock = DOCS / "from-dpmfoam.md"
    reference = {index} | {
        file for file, _ in links(index) if file.name != "first-case.md"}
    assert stock in reference
    ours, either = words_as_code(reference - {stock}), words_as_code(reference)
    assert {
        f"{path.name}: {key}" for path, read in keys.items()
        for key in read - (either if reads_stock_cases(path) else ours)
    } == set()


def test_keys_are_found_however_they_are_read():
    assert keys_by_source({
        "header": "int readNew(const dictionary& dict, const word& key);",
        "source": """
            // dict.get<word>("comment")
            const auto twice = [&](const word& key) { return 0; };
            a = readNew(dict, "first") + twice("second") + other("name");
            dict.getOrDefault<List<label>>(
                "third", size(name + "Coeffs", ") and advice"));
            const wordList known{"fourth", "fifth"};
            for (const char* key : {"sixth"}) {}""",
    }) == {"header": set(), "source": {
        "first", "second", "third", "fourth", "fifth", "sixth"}}
