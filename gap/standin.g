# Standing in for Wedderga. This file is read before our names are declared.

# Wedderga's names that we declare too.
WEDDERFAST.loading.WeddergaNames := SplitString("""
  ActionForCrossedProduct AntiSymMatUpMat AverageSum CenterOfCrossedProduct
  CentralElementBySubgroups CharacterDescent CodeByLeftIdeal
  CodeWordByGroupRingElement ConvertCyclicAlgToCyclicCyclotomicAlg
  ConvertCyclicCyclotomicAlgToCyclicAlg ConvertQuadraticAlgToQuaternionAlg
  ConvertQuaternionAlgToQuadraticAlg CrossedProduct CyclotomicAlgebraAsSCAlgebra
  CyclotomicAlgebraWithDivAlgPart CyclotomicClasses CyclotomicExtensionGenerator
  DecomposeCyclotomicAlgebra DefectGroupOfConjugacyClassAtP DefectGroupsOfPBlock
  DefectOfCharacterAtP DefiningCharacterOfCyclotomicAlgebra
  DefiningGroupAndCharacterOfCyclotAlg DefiningGroupOfCyclotomicAlgebra
  ElementOfCrossedProduct ExtSSPAndDim ExtremelyStrongShodaPairs FinFieldExt
  GaloisRepsOfCharacters GlobalCharacterDescent GlobalSchurIndexFromLocalIndices
  GlobalSplittingOfCyclotomicAlgebra IdempotentBySubgroups Idempotent_eGsum
  IsCompleteSetOfOrthogonalIdempotents IsCompleteSetOfPCIs IsCrossedProduct
  IsCrossedProductObjDefaultRep IsCyclotomicClass IsDyadicSchurGroup
  IsElementOfCrossedProduct IsElementOfCrossedProductCollection
  IsExtremelyStrongShodaPair IsNormallyMonomial
  IsRationalQuaternionAlgebraADivisionRing IsSemisimpleANFGroupAlgebra
  IsSemisimpleFiniteGroupAlgebra IsSemisimpleRationalGroupAlgebra
  IsSemisimpleZeroCharacteristicGroupAlgebra IsShodaPair IsStrongShodaPair
  IsStronglyMonomial IsTwistingTrivial KillingCocycle LinCharByKernel
  LocalIndexAtInfty LocalIndexAtInftyByCharacter LocalIndexAtOddP
  LocalIndexAtOddPByCharacter LocalIndexAtPByBrauerCharacter LocalIndexAtTwo
  LocalIndexAtTwoByCharacter LocalIndicesOfCyclicCyclotomicAlgebra
  LocalIndicesOfCyclotomicAlgebra LocalIndicesOfRationalQuaternionAlgebra
  LocalIndicesOfRationalSymbolAlgebra LocalIndicesOfTensorProductOfQuadraticAlgs
  OperationRecord PDashPartOfN PPartOfN PSplitSubextension
  PrimitiveCentralIdempotentBySP PrimitiveCentralIdempotentsByCharacterTable
  PrimitiveCentralIdempotentsByESSP PrimitiveCentralIdempotentsBySP
  PrimitiveCentralIdempotentsByStrongSP PrimitiveIdempotentsNilpotent
  PrimitiveIdempotentsTrivialTwisting RamificationIndexAtP
  ReducingCyclotomicAlgebra ResidueDegreeAtP RootOfDimensionOfCyclotomicAlgebra
  SchurIndex SchurIndexByCharacter ShodaPairsAndIdempotents
  SimpleAlgebraByCharacter SimpleAlgebraByCharacterInfo SimpleAlgebraByStrongSP
  SimpleAlgebraByStrongSPInfo SimpleAlgebraByStrongSPInfoNC
  SimpleAlgebraByStrongSPNC SimpleComponentByCharacterAsSCAlgebra
  SimpleComponentByCharacterDescent SimpleComponentOfGroupRingByCharacter
  SplittingDegreeAtP StrongShodaPairs StrongShodaPairsAndIdempotents
  TwistingForCrossedProduct WedderburnDecomposition
  WedderburnDecompositionAsSCAlgebras WedderburnDecompositionByCharacterDescent
  WedderburnDecompositionInfo WedderburnDecompositionWithDivAlgParts
""", "", " \n");

# If Wedderga came first, its names are freed. Compiled code refers to a global
# by name, so earlier callers follow. Our attributes are new objects, which see
# neither Wedderga's methods nor the values that it stored.
WEDDERFAST.loading.FreeWeddergaNames := function()
  local name;
  for name in ListX(["", "Has", "Set"], WEDDERFAST.loading.WeddergaNames,
      Concatenation) do
    if IsReadOnlyGlobal(name) then
      MakeReadWriteGlobal(name);
      UnbindGlobal(name);
    fi;
  od;
end;

# Otherwise GAP is told that Wedderga is installed and loaded, with this record.
# It has what BibEntry and Cite need, so that Wedderga's authors can be cited.
# Its folder is one of ours that holds neither an init.g nor a read.g.
WEDDERFAST.loading.WeddergaInfo := rec(
  PackageName := "Wedderga",
  Subtitle := "Wedderburn Decomposition of Group Algebras",
  Version := "4.12.1",
  Date := "18/08/2026",
  PackageWWWHome := "https://gap-packages.github.io/wedderga",
  Persons := List(
      [["Gurmeet Kaur", "Bakshi"], ["Osnel", "Broche Cristo"],
       ["Allen", "Herman"], ["Olexandr", "Konovalov"],
       ["Sugandha", "Maheshwary"], ["Gabriela", "Olteanu"],
       ["Aurora", "Olivieri"], ["Angel", "del Rio"], ["Inneke", "Van Gelder"]],
      name -> rec(FirstNames := name[1], LastName := name[2],
                  IsAuthor := true, IsMaintainer := false)),
  InstallationPath :=
      Filename(DirectoriesPackageLibrary("wedderfast", "gap/lib")[1], ""),
  AvailabilityTest := ReturnTrue,
  PackageDoc := [],
  Dependencies := rec(NeededOtherPackages := [], SuggestedOtherPackages := []));

# GAP has no hooks in its loading of packages. This makes its function <name>
# call <hook> afterwards, with the same arguments.
WEDDERFAST.loading.CallAfter := function(name, hook)
  local original;
  original := ValueGlobal(name);
  MakeReadWriteGlobal(name);
  UnbindGlobal(name);
  BindGlobal(name, function(arguments...)
    CallFuncList(original, arguments);
    CallFuncList(hook, arguments);
  end);
end;

# Puts <info> first among the installed versions of its package, and keeps it
# there when GAP lists them anew: after ExtendRootDirectories, for instance, and
# on restoring a workspace.
WEDDERFAST.loading.KeepListed := function(info)
  local name, Enter;
  name := LowercaseString(info.PackageName);
  Enter := function(_...)
    GAPInfo.PackagesInfo.(name) := Concatenation([info],
        Filtered(PackageInfo(name),
                 other -> other.InstallationPath <> info.InstallationPath));
  end;
  Enter();
  WEDDERFAST.loading.CallAfter("InitializePackagesInfoRecords", Enter);
end;

WEDDERFAST.loading.StandInForWedderga := function(info)
  local Entry;
  Entry := loaded ->
      [info.InstallationPath, info.Version, info.PackageName, loaded];
  WEDDERFAST.loading.KeepListed(info);
  GAPInfo.PackagesLoaded.wedderga := Immutable(Entry(true));
  # For a package that needs us both, GAP may have settled on reading Wedderga
  # after us. Between marking it and reading it, it loads the documentation:
  # the moment to point it to the folder where there is nothing to read.
  WEDDERFAST.loading.CallAfter("LoadPackageDocumentation", function(other, _...)
    if LowercaseString(other.PackageName) = "wedderga"
        and not GAPInfo.PackagesLoaded.wedderga[4] then
      GAPInfo.PackagesLoaded.wedderga := Entry(false);
      other.InstallationPath := info.InstallationPath;
      other.BannerFunction := _ -> "";
    fi;
  end);
end;

# bin/wedderfast loads us from a folder in which GAP does not look by itself.
WEDDERFAST.loading.KeepListed(WEDDERFAST.loading.OwnInfo);

if IsPackageMarkedForLoading("wedderga", "") then
  WEDDERFAST.loading.FreeWeddergaNames();
else
  WEDDERFAST.loading.StandInForWedderga(WEDDERFAST.loading.WeddergaInfo);
fi;
