package notation

import "strings"

// Nearest returns the few known words that a mistyped one may stand for: those within two edits, the closest only, or
// else those that contain it.
func Nearest(word string, known []string) (nearest []string) {
	word = strings.ToLower(word)
	const farthest, most = 2, 5
	for distance := 0; distance <= farthest+1 && nearest == nil; distance++ {
		for _, other := range known {
			lower := strings.ToLower(other)
			if distance <= min(farthest, len(word)/2) && editDistance(word, lower) == distance ||
				distance > farthest && len(word) > farthest && strings.Contains(lower, word) {
				nearest = append(nearest, other)
			}
		}
	}
	return nearest[:min(len(nearest), most)]
}
