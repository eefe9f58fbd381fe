package main

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"time"
)

func init() { register("serve", "Serve the site to a browser on this machine.", &serve{}) }

const defaultPort = 8024

type serve struct {
	Host string `default:"127.0.0.1" help:"The address to listen on."`
	Port *int   `help:"The port. Without it, 8024 or else any free one."`
	Site string `type:"path" placeholder:"DIR" help:"The built site. Without it, the folder named site beside this program."`
}

func (s *serve) Run(t *terminal) error {
	folder, err := s.folder()
	if err != nil {
		return err
	}
	listener, err := s.listen()
	if err != nil {
		return err
	}
	files := http.FileServer(http.Dir(folder))
	server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !r.URL.Query().Has("v") { // other files carry their release in their address
			w.Header().Set("Cache-Control", "no-cache")
		}
		files.ServeHTTP(w, r)
	})}
	if _, err := fmt.Fprintf(t.out, "Groupscope is at http://%s/ (Ctrl-C stops it)\n", listener.Addr()); err != nil {
		return err
	}
	go func() {
		<-t.ctx.Done()
		_ = server.Close()
	}()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (s *serve) folder() (string, error) {
	folder := s.Site
	if folder == "" {
		program, err := os.Executable()
		if err != nil {
			return "", fmt.Errorf("finding the site: %w", err)
		}
		folder = filepath.Join(filepath.Dir(program), "site")
	}
	if _, err := os.Stat(filepath.Join(folder, "index.html")); err != nil {
		return "", fmt.Errorf("there is no site in %s: run make build, or name its folder with --site", folder)
	}
	return folder, nil
}

func (s *serve) listen() (net.Listener, error) {
	on := func(port int) (net.Listener, error) {
		return net.Listen("tcp", net.JoinHostPort(s.Host, strconv.Itoa(port)))
	}
	if s.Port != nil {
		return on(*s.Port)
	}
	listener, err := on(defaultPort)
	if errors.Is(err, syscall.EADDRINUSE) {
		return on(0)
	}
	return listener, err
}
