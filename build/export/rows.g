# Prints GAP's values of the search index's fields for a sample of groups, as FIELD=VALUE after each label.
#
#     gap -q build/export/rows.g < /dev/null > core/internal/catalogue/testdata/rows.txt

SetPrintFormattingStatus("*stdout*", false);

Commas := list -> JoinStringsWithSeparator(List(list, String), ",");
YesNo := function(holds) if holds then return "yes"; fi; return "no"; end;
LabelOf := function(G)
  if Size(G) > 2000 or (Size(G) > 500 and Size(G) mod 128 = 0) then return Size(G); fi;
  return JoinStringsWithSeparator(List(IdGroup(G), String), ".");
end;
LabelsOf := groups -> Commas(List(Set(groups, IdGroup), id -> JoinStringsWithSeparator(List(id, String), ".")));

# The least cost of a set of characters whose kernels meet trivially, as a shortest path down the normal subgroups.
LeastFaithful := function(irr, cost)
  local kernels, costs, i, j, chi, meet;
  kernels := [[1 .. Length(irr)]]; costs := [0]; i := 1;
  repeat
    for chi in irr do
      meet := Intersection(kernels[i], ClassPositionsOfKernel(chi));
      j := Position(kernels, meet);
      if j = fail then Add(kernels, meet); Add(costs, costs[i] + cost(chi));
      else costs[j] := Minimum(costs[j], costs[i] + cost(chi));
      fi;
    od;
    SortParallel(kernels, costs, {a, b} -> Length(a) > Length(b) or (Length(a) = Length(b) and a < b));
    i := i + 1;
  until i > Length(kernels);
  return costs[Length(costs)];
end;

Row := function(G)
  local A, classes, normal, table, irr, faithful, costs, field, r;
  A := AutomorphismGroup(G);
  classes := List(ConjugacyClassesSubgroups(G), Representative);
  normal := NormalSubgroups(G);
  table := CharacterTable(G); irr := Irr(table);
  faithful := Filtered(irr, chi -> ClassPositionsOfKernel(chi) = [1]);
  r := rec(exponent := Exponent(G), aut_order := Size(A), aut_group := LabelOf(Image(NiceMonomorphism(A))),
    outer_group := LabelOf(A / InnerAutomorphismsAutomorphismGroup(A)),
    derived_length := Length(Set(DerivedSeriesOfGroup(G), Size)) - 1, composition_length := Length(CompositionSeries(G)) - 1,
    rank := First([1 .. 8], k -> EulerianFunctionByTom(TableOfMarks(G), k) > 0),
    permutation_degree := MinimalFaithfulPermutationDegree(G),
    transitive_degree := Minimum(List(Filtered(classes, H -> IsTrivial(Core(G, H))), H -> Index(G, H))),
    number_subgroup_classes := Length(classes), number_autjugacy_classes := Length(OrbitsDomain(A, AsList(G))),
    number_characteristic_subgroups := Number(normal, N -> ForAll(GeneratorsOfGroup(A), a -> Image(a, N) = N)),
    monomial := YesNo(IsMonomialGroup(G)), almost_simple := YesNo(IsAlmostSimpleGroup(G)),
    quasisimple := YesNo(IsQuasisimpleGroup(G)),
    Zgroup := YesNo(ForAll(PrimeDivisors(Size(G)), p -> IsCyclic(SylowSubgroup(G, p)))),
    metacyclic := YesNo(ForAny(normal, N -> IsCyclic(N) and IsCyclic(G / N))),
    direct_product := YesNo(Length(DirectFactorsOfGroup(G)) > 1),
    semidirect_product := YesNo(ForAny(normal, N -> not Size(N) in [1, Size(G)]
      and ForAny(classes, H -> Size(H) = Index(G, N) and IsTrivial(Intersection(H, N))))),
    center_label := LabelOf(Centre(G)), central_quotient := LabelOf(G / Centre(G)),
    commutator_label := LabelOf(DerivedSubgroup(G)), frattini_label := LabelOf(FrattiniSubgroup(G)),
    schur_multiplier := Concatenation("[", Commas(Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(
      DiagonalMat(Concatenation([1], AbelianInvariantsMultiplier(G))))), n -> n > 1)), "]"),
    order_stats := Commas(List(Collected(List(AsList(G), Order)), pair -> JoinStringsWithSeparator(List(pair, String), "^"))),
    maximal_subgroups := LabelsOf(MaximalSubgroupClassReps(G)),
    maximal_quotients := LabelsOf(List(MinimalNormalSubgroups(G), N -> G / N)));
  # GAP's commutator length of an abelian group is 1, and LMFDB's is 0.
  if not IsAbelian(G) then r.commutator_count := CommutatorLength(G); fi;
  costs := rec(C := chi -> chi[1], Q := chi -> chi[1] * Dimension(Field(Rationals, ValuesOfClassFunction(chi))),
    R := function(chi) if Indicator(table, [chi], 2) = [1] then return chi[1]; fi; return 2 * chi[1]; end);
  for field in RecNames(costs) do
    r.(Concatenation("lin", field, "_degree")) := LeastFaithful(irr, costs.(field));
    r.(Concatenation("irr", field, "_degree")) := Concatenation(SortedList(List(faithful, costs.(field))), [-1])[1];
  od;
  return r;
end;

r := fail;;
for id in [[2, 1], [6, 2], [8, 3], [8, 4], [12, 1], [12, 3], [16, 3], [16, 9], [16, 13], [18, 4], [21, 1], [24, 3], [27, 3],
    [32, 8], [32, 32], [32, 49], [36, 9], [40, 1], [48, 28], [48, 50], [54, 8], [60, 5], [63, 1], [64, 82], [64, 245], [72, 41],
    [81, 10], [96, 3], [96, 203], [100, 10], [120, 5], [120, 34], [144, 120], [180, 19], [216, 153], [243, 9]] do
  r := Row(SmallGroup(id));
  Print(id[1], ".", id[2], Concatenation(List(SortedList(RecNames(r)), k -> Concatenation(" ", k, "=", String(r.(k))))), "\n");
od;
QUIT;
