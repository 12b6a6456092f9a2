#@local Probe, Echo, values, list
gap> START_TEST("boundary.tst");
gap> Read(WEDDERFAST.tst.InPackage("tst/probe/load.g"));
gap> Probe := {name, request} ->
>      WEDDERFAST.Call(Concatenation("probe ", name), request);;
gap> Echo := value -> Probe("echo", value);;

# Integers of every size, and lists of them, cross unchanged.
gap> values := Concatenation(List([0, 59, 60, 61, 63, 64, 128, 1000],
>      e -> [2 ^ e - 1, 2 ^ e, -2 ^ e, -2 ^ e - 1]));;
gap> list := Echo(rec(integers := [values, [], values])).integers;;
gap> list = [values, [], values]
>    and List(list[1], IsSmallIntRep) = List(values, IsSmallIntRep);
true
gap> ForAll([0, 2 ^ 60 - 1, 2 ^ 60, 2 ^ 64, 2 ^ 128 - 1],
>        x -> Echo(rec(wide := x)).wide = x);
true
gap> Echo(rec(integers := [[9, 7 .. 1], "", []]));
rec( integers := [ [ 9, 7, 5, 3, 1 ], [  ], [  ] ] )
gap> list := Echo(Immutable(rec(integers := [[1 .. 3]]))).integers;;
gap> IsMutable(list) and IsMutable(list[1]) and IsPlistRep(list[1]);
true

# So do truth values, strings, infinity, records and matrices.
gap> values := Concatenation(["nothing", rec(flag := true), rec(flag := false),
>      rec(small := -2 ^ 60), rec(extended := infinity),
>      rec(record := rec(position := 1, optional := [0, 2 ^ 32 - 1]))],
>      List([0 .. 17], n -> rec(text := "abcdefghijklmnopq"{[1 .. n]})));;
gap> List(values, Echo) = values;
true
gap> Echo(rec(record := rec(position := 3, unknown := 5)));
rec( record := rec( optional := fail, position := 3 ) )
gap> ForAll([[], [[]], [[1, 2, 2 ^ 32 - 1]], [[1], [2], [3]], IdentityMat(50)],
>        matrix -> Probe("pack", matrix) = matrix);
true

# Nothing else does.
gap> Echo(rec(integers := [[1,, 3]]));
Error, Wedderfast: the kernel expected a list without holes
gap> Echo(rec(integers := [[1 / 2]]));
Error, Wedderfast: the kernel expected an integer
gap> Echo(rec(integers := Enumerator(Integers)));
Error, Wedderfast: the kernel expected a plain list
gap> list := [];; Add(list, list); Echo(rec(integers := list));
Error, Wedderfast: the kernel expected an integer
gap> Echo(rec(integers := [[1 .. 2 ^ 40]]));
Error, Wedderfast: a list exceeds the limit of 2^27 entries
gap> Echo(rec(wide := 2 ^ 128));
Error, Wedderfast: the kernel expected 128 bits
gap> Echo(rec(flag := fail));
Error, Wedderfast: the kernel expected true or false
gap> Echo(rec(record := SymmetricGroup(3)));
Error, Wedderfast: the kernel expected a record
gap> Echo("something");
Error, Wedderfast: the kernel expected a variant of Echo

# A failed allocation is an error, and the next call is right.
gap> Probe("allocate", 2 ^ 59);
Error, Wedderfast: out of memory: cannot get 549755813888 MiB
gap> Probe("allocate", 2 ^ 20);
1048576

# So is a panic, on GAP's thread or on a worker.
gap> Probe("threads", 3);;
gap> List([1, 8], tasks -> StartsWith(
>      WEDDERFAST.kernel.Run("probe panic", tasks, false).error,
>      "internal error, please report it: on request (tst/probe/lib.rs:"));
[ true, true ]
gap> Probe("spin", rec(tasks := 5, millis := 1));
[ 0, 1, 2, 3, 4 ]
gap> STOP_TEST("boundary.tst");
