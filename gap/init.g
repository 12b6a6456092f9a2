# The one private record: everything that is not a documented name. It has a
# record for each folder of gap/lib, and one each for loading, gap/cli and tst.
# Only Call and Error, which all of them use, stand at the top.
BindGlobal("WEDDERFAST", rec(loading := rec(), cli := rec(), tst := rec()));

WEDDERFAST.loading.Folder :=
    Filename(DirectoriesPackageLibrary("wedderfast", "gap")[1], "");

WEDDERFAST.loading.Listing := path -> Filtered(SortedList(DirectoryContents(
    Concatenation(WEDDERFAST.loading.Folder, path))), name -> name[1] <> '.');

# Reads the files with the given ending in the folders of gap/lib, in sorted
# order. While a file is read it may use what the .gd files define, but nothing
# of another .gi file.
WEDDERFAST.loading.ReadLibrary := function(ending)
  local folder, name;
  for folder in List(WEDDERFAST.loading.Listing("lib"),
      x -> Concatenation("lib/", x)) do
    for name in Filtered(WEDDERFAST.loading.Listing(folder),
        x -> EndsWith(x, ending)) do
      ReadPackage("wedderfast", Concatenation("gap/", folder, "/", name));
    od;
  od;
end;

Perform(WEDDERFAST.loading.Listing("lib"), function(folder)
  WEDDERFAST.(folder) := rec();
end);

# The record of the copy that is being loaded.
WEDDERFAST.loading.OwnInfo := First(PackageInfo("wedderfast"),
    info -> info.InstallationPath = GAPInfo.PackagesLoaded.wedderfast[1]);

if IsKernelExtensionAvailable("wedderfast") then
  LoadKernelExtension("wedderfast");
else
  LoadDynamicModule(WEDDERFAST.loading.OwnInfo.PortableModule);
fi;
WEDDERFAST.kernel.Run := ValueGlobal("WEDDERFAST_KERNEL");
UnbindGlobal("WEDDERFAST_KERNEL");

ReadPackage("wedderfast", "gap/standin.g");
WEDDERFAST.loading.ReadLibrary(".gd");
