# Writes groups.txt: gap -q groups.g > groups.txt
# A line holds the order, the number, the rank, the generating tuples of that length, the least degree, the least
# transitive degree, the commutator length, the Schur multiplier, and then the properties that hold.
SetPrintFormattingStatus("*stdout*", false);
Row := function(order, number)
  local G, normal, proper, primes, subgroups, marks, rank, holds, note, Hyper, socle;
  G := SmallGroup(order, number);
  normal := NormalSubgroups(G);
  proper := Filtered(normal, N -> 1 < Size(N) and Size(N) < order);
  primes := PrimeDivisors(order);
  marks := TableOfMarks(G);
  subgroups := List([1 .. Length(OrdersTom(marks))], i -> RepresentativeTom(marks, i));
  rank := First([1 .. 12], k -> EulerianFunctionByTom(marks, k) > 0);
  Hyper := ForAny(primes, p -> ForAny(normal, N -> IsCyclic(N) and Size(N) = order / Size(SylowSubgroup(G, p))));
  socle := Socle(G);
  holds := [];
  note := function(key, value) if value then Add(holds, key); fi; end;
  note("cyclic", IsCyclic(G));
  note("abelian", IsAbelian(G));
  note("nonabelian", not IsAbelian(G));
  note("p_group", IsPGroup(G));
  note("elementary", Hyper and IsNilpotentGroup(G));
  note("nilpotent", IsNilpotentGroup(G));
  note("z_group", ForAll(primes, p -> IsCyclic(SylowSubgroup(G, p))));
  note("metacyclic", ForAny(normal, N -> IsCyclic(N) and IsCyclic(G / N)));
  note("supersolvable", IsSupersolvableGroup(G));
  note("hyperelementary", Hyper);
  note("monomial", IsMonomialGroup(G));
  note("metabelian", IsAbelian(DerivedSubgroup(G)));
  note("solvable", IsSolvableGroup(G));
  note("simple", IsSimpleGroup(G));
  note("a_group", ForAll(primes, p -> IsAbelian(SylowSubgroup(G, p))));
  note("quasisimple", IsPerfectGroup(G) and IsSimpleGroup(G / Centre(G)));
  note("perfect", IsPerfectGroup(G));
  note("almost_simple", IsSimpleGroup(socle) and not IsAbelian(socle));
  note("nonsolvable", not IsSolvableGroup(G));
  note("rational", Length(RationalClasses(G)) = NrConjugacyClasses(G));
  note("direct_product", ForAny(proper, N -> ForAny(proper, M -> Size(N) * Size(M) = order and IsTrivial(Intersection(N, M)))));
  note("semidirect_product", ForAny(proper, N -> ForAny(subgroups, H -> Size(N) * Size(H) = order and IsTrivial(Intersection(N, H)))));
  note("central_product", ForAny(proper, N -> not IsCentral(G, N) and ClosureGroup(N, Centralizer(G, N)) = G));
  Print(order, " ", number, " ", rank, " ", EulerianFunctionByTom(marks, rank), " ", MinimalFaithfulPermutationDegree(G), " ",
    Index(G, First(Reversed(subgroups), H -> IsTrivial(Core(G, H)))), " ", CommutatorLength(G), " [",
    JoinStringsWithSeparator(List(SortedList(AbelianInvariantsMultiplier(G)), String), ","), "] ",
    JoinStringsWithSeparator(holds, ","), "\n");
end;;
for label in [[2, 1], [6, 2], [8, 2], [8, 4], [12, 3], [16, 9], [16, 13], [18, 4], [24, 3], [27, 3], [32, 8], [36, 14], [48, 28],
  [48, 50], [54, 14], [60, 5], [72, 41], [75, 2], [96, 3], [96, 203], [96, 227], [120, 5], [120, 34], [128, 36], [168, 42], [168, 43],
  [180, 19], [216, 153], [240, 90], [243, 28], [336, 114], [336, 208], [360, 118], [480, 959], [504, 156], [720, 409], [720, 765]] do
  Row(label[1], label[2]);
od;
source := RandomSource(IsMersenneTwister, 1);;
for order in [32, 32, 48, 48, 64, 64, 64, 72, 80, 81, 96, 96, 100, 108, 120, 128, 128, 144, 144, 160, 162, 192, 192, 200, 216, 240,
  243, 252] do
  Row(order, Random(source, 1, NrSmallGroups(order)));
od;
QUIT;
