"""Counts the results in a folder of .trx files. Usage: tally.py FOLDER EXIT_CODE_OF_DOTNET_TEST EXIT_CODE_OF_PAPER_CHECK

CI installs every tool, from Chromium to pdflatex, so a skipped test counts as failed, unless it only
lacks ../shared or something of the machine itself, such as the right to make namespaces.
"""
import sys
from pathlib import Path
from xml.etree import ElementTree

passed = failed = skipped = 0
for report in sorted(Path(sys.argv[1]).glob("*.trx")):
    for result in ElementTree.parse(report).iterfind(".//{*}UnitTestResult"):
        outcome, reason = result.get("outcome"), "".join(result.itertext()).strip()
        if outcome == "Passed":
            passed += 1
        elif outcome == "NotExecuted" and ("Needs ../shared" in reason or "Needs a machine" in reason):
            skipped += 1
        else:
            failed += 1
            print(f"{outcome}: {result.get('testName')}: {reason.splitlines()[0] if reason else ''}")

if failed == 0 and (sys.argv[2] != "0" or passed == 0):
    failed = 1
    print(f"The test run itself failed: exit code {sys.argv[2]}, {passed} results.")

if sys.argv[3] == "0":
    passed += 1
else:
    failed += 1
    print("Failed: the notebooks do not give their stored outputs under the paper profile.")

print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
sys.exit(1 if failed else 0)
