# Prints GAP's values for a seeded sample of catalogue groups, which core's tests compare with the engine's.
#
#     gap -q build/export/expected.g < /dev/null > core/testdata/gap.txt

SetPrintFormattingStatus("*stdout*", false);
Reset(GlobalMersenneTwister, 2000);;

Sample := Concatenation(List([1 .. 24], n -> List([1 .. NumberSmallGroups(n)], i -> [n, i])));;
Append(Sample, [[32, 49], [48, 28], [60, 5], [81, 7], [96, 227], [120, 5], [168, 42], [180, 19], [192, 1493],
  [240, 90], [256, 501], [288, 851], [336, 114], [480, 60], [720, 763], [960, 11358], [1080, 260]]);
for n in [32, 36, 48, 54, 64, 64, 64, 72, 96, 96, 100, 108, 128, 128, 144, 162, 192, 200, 216] do
  repeat id := [n, Random(1, NumberSmallGroups(n))]; until Length(AbelianInvariants(SmallGroup(id))) <= 3;
  Add(Sample, id);
od;

Row := function(id)
  local G, A, lattice, classes, series;
  G := SmallGroup(id);
  A := AutomorphismGroup(G);
  lattice := LatticeSubgroups(G);
  classes := ConjugacyClassesSubgroups(lattice);
  series := terms -> JoinStringsWithSeparator(List(Set(terms, Size), String), ",");
  return [JoinStringsWithSeparator(List(id, String), "."), Exponent(G), IsNilpotentGroup(G), IsSupersolvableGroup(G),
    IsSolvableGroup(G), NrConjugacyClasses(G), Length(RationalClasses(G)),
    Size(Centre(G)), Size(DerivedSubgroup(G)), Size(FrattiniSubgroup(G)), Size(FittingSubgroup(G)),
    Size(SolvableRadical(G)), Size(Socle(G)), series(UpperCentralSeriesOfGroup(G)), series(LowerCentralSeriesOfGroup(G)),
    Length(ChiefSeries(G)), Sum(classes, Size), Length(classes), Length(NormalSubgroups(G)),
    Number(NormalSubgroups(G), N -> ForAll(GeneratorsOfGroup(A), a -> Image(a, N) = N)),
    Sum(MaximalSubgroupsLattice(lattice), below -> Length(Set(below, pair -> pair[1]))),
    Length(ConjugacyClassesMaximalSubgroups(G)), Size(A), Length(OrbitsDomain(A, AsList(G))),
    MoebiusTom(TableOfMarks(G)).mu];
end;

Print("label exponent nilpotent supersolvable solvable classes divisions center commutator frattini fitting radical ",
  "socle upper lower chief subgroups subgroup_classes normal characteristic covers maximal aut autjugacy moebius\n");
for id in Sample do
  row := Row(id);
  mu := Remove(row);
  if IsBound(mu[1]) then Add(row, mu[1]); else Add(row, 0); fi;
  Print(JoinStringsWithSeparator(List(row, String), " "), "\n");
od;
QUIT;
