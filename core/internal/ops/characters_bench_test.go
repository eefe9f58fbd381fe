package ops

import (
	"bytes"
	"testing"

	"groupscope/core/internal/dossier"
	"groupscope/static"
)

// BenchmarkCharacters times the op from a group's text to its reply.
func BenchmarkCharacters(b *testing.B) {
	for _, text := range []string{"256.501", "480.60", "720.763", "1080.260", "1344.814", "1728.47847", "M12", "M22", "PSL(3,4)", "S4 wr S3"} {
		b.Run(text, func(b *testing.B) {
			shelf := dossier.NewShelf(static.Data())
			for b.Loop() {
				for _, small := range []string{"1.1", "2.1", "3.1", "4.1"} { // These push the group off the shelf.
					shelf.Open(small)
				}
				if reply := Answer(shelf, []byte(`{"op":"characters","group":"`+text+`"}`)); !bytes.HasPrefix(reply, []byte(`{"result"`)) {
					b.Fatalf("%s", reply)
				}
			}
		})
	}
}
