package api

// ExportGroupRequest asks for a group as a file: its facts as JSON, or code that builds it in another system.
type ExportGroupRequest struct {
	Group  string `json:"group"`
	Format string `json:"format"` // json, gap, magma, sage or oscar
}

// Op implements Request.
func (ExportGroupRequest) Op() (string, *GroupFile) { return "export_group", nil }

// GroupFile is an exported group, with a name that suits it.
type GroupFile struct {
	Name string `json:"name"`
	Text string `json:"text"`
}
