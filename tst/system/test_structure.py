"""The rules of doc/architecture.md that the compilers do not enforce."""

import graphlib
import re
from collections import Counter, defaultdict
from pathlib import Path

from harness import ROOT, Case, setting

SOURCES = {
    path.relative_to(ROOT / "src"): path.read_text().split("#[cfg(test)]")[0]
    for path in (ROOT / "src").rglob("*.rs")
    if path.name not in ("tests.rs", "bindings.rs")
}


class Structure(Case):
    def test_no_type_name_means_two_things(self):
        definition = re.compile(r"^(?:pub\S* )?(?:struct|enum|trait) (\w+)", re.MULTILINE)
        names = Counter(name for text in SOURCES.values() for name in definition.findall(text))
        self.assertGreater(len(names), 100)
        self.assertEqual([name for name, count in names.items() if count > 1], [])

    def test_the_files_of_a_folder_use_each_other_in_no_circle(self):
        uses = defaultdict(set)
        for path, text in SOURCES.items():
            if path.name != "mod.rs":
                for line in re.findall(r"^use super::([^;]*);", text, re.MULTILINE):
                    uses[path] |= {
                        path.with_name(f"{word}.rs")
                        for word in re.findall(r"(?:^|[{,]\s*)(\w+)", line)
                    } & SOURCES.keys()
        self.assertGreater(sum(map(len, uses.values())), 100)
        # A recursion of the mathematics: witnesses come from a descent in a subgroup.
        uses[Path("decomposition/brauer_witt.rs")].remove(Path("decomposition/descent.rs"))
        graphlib.TopologicalSorter(uses).prepare()

    def test_the_architecture_names_each_algorithm_of_the_policy(self):
        names = set(re.findall(r'=> "(\w+)",', (ROOT / "src" / "policy.rs").read_text()))
        page = (ROOT / "doc" / "architecture.md").read_text()
        self.assertIn("descent", names)
        self.assertEqual({name for name in names if f"`{name}`" not in page}, set())

    def test_the_private_record_has_a_record_for_each_folder(self):
        printed = self.script('Print(JoinStringsWithSeparator(RecNames(WEDDERFAST), "\\n"));')
        folders = {path.name for path in (ROOT / "gap" / "lib").iterdir()}
        self.assertEqual(set(printed.split()) - folders, {"Call", "Error", "cli", "loading", "tst"})

    def test_gap_loads_the_module_in_its_own_way(self):
        code = f"""
            for name in ["IsKernelExtensionAvailable", "LoadKernelExtension"] do
              CallFuncList(function(name, original)
                MakeReadWriteGlobal(name);
                UnbindGlobal(name);
                BindGlobal(name, function(package)
                  Print(name, " ");
                  return original(package);
                end);
              end, [name, ValueGlobal(name)]);
            od;
            SetPackagePath("wedderfast", "{ROOT}");
            Print(LoadPackage("wedderfast", false : OnlyNeeded), "\\n");
        """
        options = ("-q", "-A", "-x", "500", "--quitonbreak", "--norepl")
        printed = self.output(setting("GAP"), *options, self.write("script.g", code))
        self.assertRegex(printed, "^IsKernelExtensionAvailable .*LoadKernelExtension .*true\n$")

    def test_the_address_stands_in_one_place(self):
        info = self.script('Print(PackageInfo("wedderfast")[1].Domain);')
        files = [
            *ROOT.glob("*.*"),
            *ROOT.glob("doc/*.md"),
            *ROOT.glob("doc/*.xml"),
            *ROOT.glob("gap/*.g"),
        ]
        found = sum(path.read_bytes().count(info.encode()) for path in files if path.is_file())
        self.assertEqual(found, 1)
