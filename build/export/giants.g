# Prints the primitive maximal subgroups of the symmetric and alternating groups.
#
#     gap -q build/export/giants.g < /dev/null > core/internal/perm/giantmaximals.txt
#
# A line holds a class of primitive maximal subgroups: the degree; S if they are in the symmetric group, A if in the
# alternating, and AA if they form two classes there that a transposition swaps; the order; and the generators, each
# as the images of the points from 0, in two hexadecimal digits.

SetPrintFormattingStatus("*stdout*", false);

Images_ := function(x, n)
  return Concatenation(List([1 .. n], i -> LowercaseString(HexStringInt(255 + i^x){[2, 3]})));
end;

PrintClass := function(n, kind, M)
  Print(n, " ", kind, " ", Size(M), " ", JoinStringsWithSeparator(List(SmallGeneratingSet(M), x -> Images_(x, n)), " "), "\n");
end;

PrintDegree := function(n)
  local Primitive, M, rest, twins;
  Primitive := G -> Filtered(MaximalSubgroupClassReps(G), M -> IsPrimitive(M, [1 .. n]) and 2 * Size(M) < Factorial(n));
  for M in Primitive(SymmetricGroup(n)) do
    PrintClass(n, "S", M);
  od;
  rest := Primitive(AlternatingGroup(n));
  while rest <> [] do
    M := rest[1];
    twins := Filtered(rest, K -> Size(K) = Size(M) and PrimitiveIdentification(K) = PrimitiveIdentification(M));
    rest := Filtered(rest, K -> not ForAny(twins, T -> IsIdenticalObj(K, T)));
    PrintClass(n, ListWithIdenticalEntries(Length(twins), 'A'), M);
  od;
end;

Perform([5 .. 64], PrintDegree);
QUIT;
