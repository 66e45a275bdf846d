import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

MANUALS = ("docs", "app/src/test/resources/released/573be10/manual")


def program_of(manual):
    page = Path(__file__).parents[2] / manual / "python.md"
    return tuple(re.findall(r"```python\n(.*?)```", page.read_text(), re.S))


@pytest.mark.parametrize("program", dict.fromkeys(map(program_of, MANUALS)))
def test_the_pages_code_and_the_last_releases_run_as_written(program):
    names = {}
    for code in program:
        exec(code, names)
    assert names["table"].score[0] > 0.5
    body = names["best"].body
    # The score above says that it is taller than wide on average; one seed need not be.
    assert body.any(axis=1).sum() > 80
    assert names["best"].components == 1
    assert Path("tall.png").stat().st_size > 5000
    assert len(names["trials"].trials) == 30


def test_it_installs_from_a_wheel_and_from_a_git_url(root, tmp_path):
    def call(*words):
        return subprocess.run(words, check=True, capture_output=True, text=True).stdout

    shutil.copytree(root / "python", "clone/python", ignore=shutil.ignore_patterns(".*", "__p*"))
    git = ("git", "-C", "clone", "-c", "user.name=test", "-c", "user.email=test@localhost")
    for command in ("init", "add .", "commit -m package"):
        call(*git, *command.split())
    pip = (sys.executable, "-m", "pip")
    offline = ("--no-index", "--no-deps", "--no-build-isolation")
    call(*pip, "wheel", *offline, "./clone/python")
    sources = [next(tmp_path.glob("*.whl")), f"git+file://{tmp_path}/clone#subdirectory=python"]
    for number, source in enumerate(sources):
        call(*pip, "install", *offline, "--target", f"site{number}", source)
        assert Path(f"site{number}/hexmorph/py.typed").exists()
        licence = next(Path(f"site{number}").glob("*.dist-info/licenses/LICENSE"))
        assert licence.read_text() == (root / "LICENSE").read_text()
    use = "import sys; sys.path[0] = 'site1'; import hexmorph; print(hexmorph.run(steps=1))"
    assert "1257 cells" in call(sys.executable, "-c", use)
