# What the kernel leaves to the characters of a group (see
# src/symmetry/inquiry.rs).

# The answer to a <question> about the group <G>: the simple modules over <F>
# that fit its traces and have a small Schur index.
WEDDERFAST.symmetry.Answer := function(F, G, question)
  local characters, classes, places, g, letter, sums, answer, chi, sum, rho;
  if IsList(question.permutations) then
    G := GroupWithGenerators(List(question.permutations, PermList));
  fi;
  characters := Filtered(IrrWedderburn(G), chi -> chi[1] = question.degree);
  classes := ConjugacyClasses(UnderlyingCharacterTable(characters[1]));
  places := [];
  g := One(G);
  for letter in question.word do
    g := g * GeneratorsOfGroup(G)[letter];
    Add(places, PositionProperty(classes, class -> g in class));
  od;
  question.traces := List(question.traces, WEDDERFAST.kernel.CyclotomicValue);
  sums := [];
  answer := [];
  for chi in characters do
    sum := ValuesOfClassFunction(chi);
    sum := Sum(Set(WEDDERFAST.kernel.GaloisResidues(F, Conductor(sum)),
        t -> GaloisCyc(sum, t)));
    if question.multiplicity * sum{places} = question.traces
        and not sum in sums then
      Add(sums, sum);
      if SchurIndexByCharacter(F, G, chi) < question.rank then
        rho := IrreducibleRepresentationOverField(F, G, chi : unitary := false);
        Add(answer,
            WEDDERFAST.symmetry.EncodeScaled(MappingGeneratorsImages(rho)[2]));
      fi;
    fi;
  od;
  if IsEmpty(sums) then
    WEDDERFAST.Error("internal error, please report it: a component has the ",
        "traces of no character");
  fi;
  return answer;
end;
