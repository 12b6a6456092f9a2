SetPackageInfo(rec(
  PackageName := "Wedderfast",
  Subtitle := "Wedderburn decomposition of group algebras",
  Version := "0.1.0",
  Date := "20/12/2026",
  License := "GPL-2.0-or-later",
  Status := "dev",
  # A placeholder, until the project has an address.
  Domain := "example.org",
  Persons := [rec(
    LastName := "The Wedderfast project",
    FirstNames := "",
    IsAuthor := true,
    IsMaintainer := true,
    Email := Concatenation("wedderfast@", ~.Domain))],
  PackageWWWHome := Concatenation("https://", ~.Domain, "/wedderfast/"),
  README_URL := Concatenation(~.PackageWWWHome, "README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "wedderfast-", ~.Version),
  ArchiveFormats := ".tar.gz",
  AbstractHTML := Concatenation(
    "Shoda pairs, Wedderburn components, Schur indices and idempotents of ",
    "group algebras, with the interface of Wedderga."),
  PackageDoc := rec(
    BookName := "Wedderfast",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    # GAP wants a file that exists, and a PDF would need TeX to install.
    PDFFile := "doc/chap0.html",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),
  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    # Scripts for Wedderga can count on these two, since it suggests them.
    SuggestedOtherPackages := [["LAGUNA", ">= 3.4"], ["GUAVA", ">= 3.12"]],
    ExternalConditions := ["Rust and a C compiler, to build"]),
  # A binary release has one module for all versions of GAP but HPC-GAP and that
  # for Julia. It is not where GAP looks, as that folder names the version.
  PortableModule := ReplacedString(Concatenation(INPUT_FILENAME(), "\n"),
      "gap/PackageInfo.g\n", "bin/portable/wedderfast.so"),
  AvailabilityTest := CallFuncList(portable -> function()
    if IsKernelExtensionAvailable("wedderfast")
        or GAPInfo.KernelInfo.GC = "GASMAN" and IsReadableFile(portable) = true
            and IS_LOADABLE_DYN(portable) then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_ERROR,
        ["the kernel module is not built for this GAP and this system;",
         "run `./configure GAPROOT && make` in the package's source"]);
    return false;
  end, [~.PortableModule]),
  TestFile := "tst/testall.g",
  Keywords := ["group algebra", "Wedderburn decomposition", "Shoda pair",
               "Schur index", "idempotent"]));
