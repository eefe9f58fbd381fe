package ops

import (
	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/teaching"
	"groupscope/core/internal/work"
)

func init() { register(homomorphism) }

func homomorphism(shelf *dossier.Shelf, q api.HomomorphismRequest) *api.Homomorphism {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	source := newLesson(shelf.Open(q.Group), "", "homomorphisms are explored", teaching.MaxOrder)
	target := newLesson(shelf.Open(q.Target), "", "homomorphisms are explored", teaching.MaxOrder)
	if len(q.Generators) > 0 {
		source.listing.Generators = source.Keyed(source.read(q.Generators))
	}
	generators := source.listing.Generators
	if reached := source.Generated(generators); reached < source.Len() {
		work.Fail(api.Invalid, "these elements generate only a subgroup of order %d", reached)
	}
	if len(q.Images) > len(generators) {
		work.Fail(api.Invalid, "there are %d images for %d generators", len(q.Images), len(generators))
	}
	images := make([]int, len(generators))
	copy(images, target.read(q.Images))
	h := source.Extend(generators, target.Group, images)
	h.Target = target.summarize("")
	if h.Relation != "" {
		h.Listing = source.summarize("This is not a homomorphism.")
		return h
	}
	h.Kernel, h.Image = source.place(h.Fibres[0]...), target.place(images...)
	kind := "a homomorphism, neither injective nor surjective"
	switch injective, surjective := len(h.Fibres) == source.Len(), len(h.Fibres) == target.Len(); {
	case injective && surjective:
		kind = "an isomorphism"
	case injective:
		kind = "an injective homomorphism"
	case len(h.Fibres) == 1:
		kind = "the trivial homomorphism"
	case surjective:
		kind = "a surjective homomorphism"
	}
	h.Listing = source.summarize("This is %s.", kind)
	return h
}
