// Command screenshot saves pictures of the built site, once each view has settled. It prints what the page logs.
package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"

	"github.com/alecthomas/kong"
	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"

	"groupscope/build/internal/browser"
)

type options struct {
	Views  []string `arg:"" sep:"none" help:"Pairs of a URL fragment and a PNG file, such as 'v1/group?g=S4' s4.png."`
	Site   string   `default:"dist/site" type:"existingdir" help:"The built site."`
	Width  int      `default:"1280" help:"The window's width."`
	Height int      `help:"The window's height. Without it the whole page is taken."`
	Dark   bool     `help:"Prefer the dark theme."`
	Only   string   `placeholder:"SELECTOR" help:"Take only this element, such as '#subgroups'."`
	Script string   `placeholder:"JS" help:"Run this first, such as 'document.querySelector(\".mention\").click()'."`
}

func main() {
	command := kong.Parse(&options{}, kong.Description("Save pictures of the built site."))
	command.FatalIfErrorf(command.Run())
}

func (o *options) Run() error {
	if len(o.Views)%2 != 0 {
		return fmt.Errorf("%q needs a file name after it", o.Views[len(o.Views)-1])
	}
	server := httptest.NewServer(http.FileServer(http.Dir(o.Site)))
	defer server.Close()
	chromium, stop, err := browser.Launch()
	if err != nil {
		return err
	}
	defer stop()
	for i := 0; i < len(o.Views); i += 2 {
		var picture []byte
		if err := rod.Try(func() { picture = o.take(chromium, server.URL+"/#"+strings.TrimPrefix(o.Views[i], "#")) }); err != nil {
			return err
		}
		if err := os.WriteFile(o.Views[i+1], picture, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func (o *options) take(chromium *rod.Browser, address string) []byte {
	page := chromium.MustPage().Timeout(browser.Patience)
	defer page.MustClose()
	browser.OnError(page, func(message string) { fmt.Fprintln(os.Stderr, "page:", message) })
	screen := browser.Screen{Width: o.Width, Height: o.Height, Dark: o.Dark}
	if o.Height == 0 {
		screen.Height = 900
	}
	check(screen.Show(page))
	check(browser.Settle(page.MustNavigate(address).MustWaitLoad()))
	if o.Script != "" {
		page.MustEval("async () => {" + o.Script + "}")
		check(browser.Settle(page))
	}
	request := proto.PageCaptureScreenshot{}
	if o.Height == 0 || o.Only != "" {
		box := page.MustEval(`selector => {
			const { x, y, width, height } = document.querySelector(selector || "html").getBoundingClientRect();
			return [x + scrollX, y + scrollY, width, height];
		}`, o.Only).Arr()
		request.CaptureBeyondViewport = true
		request.Clip = &proto.PageViewport{X: box[0].Num(), Y: box[1].Num(), Width: box[2].Num(), Height: box[3].Num(), Scale: 1}
	}
	picture, err := request.Call(page)
	check(err)
	return picture.Data
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
