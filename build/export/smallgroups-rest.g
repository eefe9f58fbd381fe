# Prints the stored tables of the Small Groups library for the orders that the catalogue leaves out, as one JSON
# object, for `groupscope library`. docs/library.md says what the tables mean. No group is built from them here.
#
#     gap -q build/export/smallgroups-rest.g < /dev/null > dist/smallgroups-rest.json

SetPrintFormattingStatus("*stdout*", false);

# Lists lose their holes to 0, which no table uses where it can have a hole.
Json := function(x)
  local parts, i;
  if IsInt(x) then return String(x); fi;
  if IsRecord(x) then
    parts := List(Set(RecNames(x)), name -> Concatenation("\"", name, "\":", Json(x.(name))));
    return Concatenation("{", JoinStringsWithSeparator(parts, ","), "}\n");
  fi;
  if IsString(x) and x <> [] then return Concatenation("\"", x, "\""); fi;
  parts := ListWithIdenticalEntries(Length(x), "0");
  for i in PositionsBound(x) do parts[i] := Json(x[i]); od;
  return Concatenation("[", JoinStringsWithSeparator(parts, ","), "]");
end;

# The library reads a file when a group in it is first asked for.
Load := function(order, first, last, step)
  Perform(Concatenation([first, first + step .. last - (last - first) mod step], [last]), i -> SmallGroup(order, i));
end;

Whole := function(entry)
  local degree;
  if IsInt(entry) then return rec(code := entry); fi;
  degree := LargestMovedPoint(entry);
  return rec(permutations := List(entry, g -> ListPerm(g, degree) - 1));
end;

lib := SMALL_GROUP_LIB;;
Load(512, 1, 10494213, 100000);
SmallGroup(1536, 10494214);;
for i in Difference([1 .. 105], PositionsBound(lib[1536].2nil)) do ReadSmallLib("sml", 8, 1536, [1, i]); od;
SmallGroup(1536, 408526598);;
files := [1, 2, 9, 1, 26, 1, 3, 1, 1, 1, 1, 1];;
for i in [1 .. 12] do
  for file in [1 .. files[i]] do ReadSmallLib("sml", 8, 1536, [3, i, file]); od;
od;
for order in [640, 896] do Load(order, 1, NumberSmallGroups(order), 2500); od;
for order in [768, 1152, 1280, 1408, 1664, 1792, 1920] do
  total := NumberSmallGroups(order);
  Load(order, 1, total, QuoInt(total, 4));
  Load(order, Maximum(1, total - 7000), total, 700);
od;

tables := rec(counts := List([0, 128 .. 1920], function(order)
    if order < 512 or order = 1024 then return 0; fi;
    return NumberSmallGroups(order);
  end),
  patterns := Concatenation(lib[512]{[1 .. 105]}), endings := lib[512][106],
  whole := rec(), automorphisms := rec(), operations := rec(), characters := rec(),
  signRuns := lib[1536].2nil{[1 .. 105]}, signSets := lib[1536].2nil[106],
  automorphisms1536 := lib[1536].3nil, tails1536 := List(lib[1536].npnil, Concatenation));;
Perform([640, 896], function(order) tables.whole.(order) := List(Concatenation(lib[order]), Whole); end);
tables.whole.768 := List(Concatenation(lib[768].npnil), Whole);;
tables.whole.1536 := List([408641059 .. 408641062], i -> Whole(CodePcGroup(SmallGroup(1536, i))));;
Perform([1280, 1792], function(order) tables.whole.(order) := List(lib[order].npnil, Whole); end);
Perform([768, 1280, 1792], function(order) tables.automorphisms.(order) := lib[order].pnil; end);
for order in [1152, 1920] do
  tables.whole.(order) := List(Concatenation(lib[order].n2nil), Whole);
  tables.operations.(order) := lib[order].2nil;
od;

# Loading groups has rewritten the tables of characters, so they are read afresh.
Unbind(lib[7]);
lib[8] := [];;
for file in [[7], [8, 1], [8, 2], [8, 3]] do ReadSmallLib("nor", 3, 2, file); od;
Perform([7, 8], function(n)
  tables.characters.(2 ^ n) := List(lib[n]{[1, 2]}, function(table)
    if IsRecord(table) then return table; fi;
    return rec(val := table);
  end);
end);
Print(Json(tables));
QUIT;
