# Prints the transitive groups of degree up to 47 but 32, 36 and 40, from GAP's TransGrp package, and some simple groups, from its
# PrimGrp package, one a line:
#
#     gap -q build/export/transitive.g < /dev/null | go run ./core/internal/transitive/pack static/data
#
# With `gap -q -c 'optional := true;'` it prints those of degrees 36 and 40 instead.
#
# A line is a label or a name, the degree, and the images of each generator, counted from 0.

SetPrintFormattingStatus("*stdout*", false);

PrintGroup := function(name, degree, G)
  local images;
  images := Concatenation(List(GeneratorsOfGroup(G), x -> ListPerm(x, degree) - 1));
  Print(JoinStringsWithSeparator(Concatenation([name, degree], images), " "), "\n");
end;;

PrintDegree := function(degree)
  local number;
  for number in [1 .. NrTransitiveGroups(degree)] do
    PrintGroup(Concatenation(String(degree), "T", String(number)), degree, TransitiveGroup(degree, number));
  od;
end;;

if IsBound(optional) then
  Perform([36, 40], PrintDegree);
  QuitGap();
fi;

PrintGroup("1T1", 1, Group(()));
Perform(Difference([2 .. 47], [32, 36, 40]), PrintDegree);

# Only the permutation group itself is kept: the generators are drawn afresh, and the points renumbered by them.
Redrawn := function(G)
  local pair;
  repeat
    pair := [PseudoRandom(G), PseudoRandom(G)];
  until Size(SubgroupNC(G, pair)) = Size(G);
  return Action(Group(pair), Orbit(Group(pair), 1));
end;;

for degree in [9, 10, 11, 12, 21, 22, 23, 24] do
  PrintGroup(Concatenation("M", String(degree)), degree, MathieuGroup(degree));
od;

for entry in [
  ["J1", 266, 175560], ["J2", 100, 604800], ["HS", 100, 44352000], ["McL", 275, 898128000],
  ["He", 2058, 4030387200], ["Ru", 4060, 145926144000], ["Suz", 1782, 448345497600],
  ["Co3", 276, 495766656000], ["Co2", 2300, 42305421312000], ["Fi22", 3510, 64561751654400],
  ["G2-2", 36, 12096], ["G2-3", 351, 4245696], ["G2-4", 416, 251596800], ["G2-5", 3906, 5859000000],
  ["3D4-2", 819, 211341312], ["Tits", 1600, 17971200], ["2F4-2", 1755, 35942400]
] do
  PrintGroup(entry[1], entry[2], Redrawn(OnePrimitiveGroup(NrMovedPoints, entry[2], Size, entry[3])));
od;
QUIT;
