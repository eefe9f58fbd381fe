package ops

import (
	"bytes"
	"encoding/json"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/pc"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/script"
	"groupscope/core/internal/work"
)

func init() { register(exportGroup) }

func exportGroup(shelf *dossier.Shelf, q api.ExportGroupRequest) *api.GroupFile {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	system := script.Find(q.Format)
	if system == nil && q.Format != "json" {
		work.Fail(api.Invalid, "format is json, gap, magma, sage or oscar, and not %.40q", q.Format)
	}
	d, name := shelf.Open(q.Group), "group"
	if label, found := d.LibraryLabel(); found {
		name += "-" + label.String()
	}
	if system == nil {
		return &api.GroupFile{Name: name + ".json", Text: groupAsJSON(shelf, q.Group)}
	}
	var known api.Reply[api.Summary] // through the handlers, since a large abelian group has a formula of its own
	if err := json.Unmarshal(replyAbout(shelf, "summary", q.Group), &known); err != nil {
		panic(err)
	}
	if known.Error != nil {
		panic(known.Error)
	}
	subject := script.Subject{Input: q.Group, Name: d.Ref().Name, Summary: known.Result}
	return &api.GroupFile{Name: name + "." + system.Extension, Text: system.Write(subject, construct(system, d))}
}

// construct builds a group by its number in the library, its invariant factors, or its generators.
func construct(system *script.System, d *dossier.Dossier) string {
	if label, found := d.LibraryLabel(); found && system.Numbers(label.Order) {
		return system.Library(label.Order, label.Number)
	}
	if t, isAbelian := d.Abelian(); isAbelian {
		checkListed(t.Rank(), "cyclic factors")
		var orders []string
		for _, factor := range t.InvariantFactors() {
			orders = append(orders, slices.Repeat([]string{factor.Order.String()}, factor.Copies)...)
		}
		return system.Abelian(orders)
	}
	g, _ := d.Shelf.Group(d.Definition)
	if polycyclic, is := g.(*pc.Group); is {
		return system.Polycyclic(polycyclic.Presentation())
	}
	action := perm.Faithful(g)
	checkWrittenDegree(big.NewInt(int64(action.Degree)))
	generators := slices.DeleteFunc(slices.Clone(g.Generators()), func(x group.Element) bool { return x == g.Identity() })
	return system.Permutations(action.Degree, describePermutations(action.Degree, action.Images(generators)).Generators)
}

// exportedOps are the ops whose replies make up the JSON export.
var exportedOps = []string{
	"identify", "summary", "properties", "structure", "statistics", "classes", "subgroup_counts", "automorphisms",
	"character_degrees", "invariants", "constructions",
}

func groupAsJSON(shelf *dossier.Shelf, input string) string {
	object := slices.Concat([]byte(`{"format":"groupscope-group","version":1,"group":`), encode(input))
	for _, op := range exportedOps {
		object = slices.Concat(object, []byte(`,"`+op+`":`), replyAbout(shelf, op, input))
	}
	var text bytes.Buffer
	if err := json.Indent(&text, append(object, "}\n"...), "", "  "); err != nil {
		panic(err)
	}
	return text.String()
}

// replyAbout returns an op's reply, which may be that it met a limit. Any other failure is passed on.
func replyAbout(shelf *dossier.Shelf, op, input string) []byte {
	text := Answer(shelf, slices.Concat([]byte(`{"op":"`+op+`","group":`), encode(input), []byte("}")))
	var reply api.Reply[struct{}]
	if err := json.Unmarshal(text, &reply); err != nil {
		panic(err)
	}
	if reply.Error != nil && reply.Error.Code != api.Limit {
		panic(reply.Error)
	}
	return text
}
