//! `statika watch`, as a browser sees it. Each test starts a server of its own on a free port of 127.0.0.1.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStderr, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::support::Folder;

/// Only ends a test that would otherwise hang.
const PATIENCE: Duration = Duration::from_secs(60);

const PROJECT: &str = "\
members:
  - {id: A, type: sheet, title: First, cells: [{check: 1 kN <= 4 kN}]}
  - id: B
    type: sheet
    cells:
      - table: {x: x, from: 1, to: 120, step: 1}
      - calc: F = 5 kN
      - calc: G = 7 kN
      - check: F <= 10 kN
";

/// A process that ends with the test.
struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

struct Server {
    port: u16,
    _process: Process,
    _log: BufReader<ChildStderr>,
}

impl Server {
    fn start(folder: &Folder, options: &[&str]) -> Server {
        let mut command = folder.command(&["watch", "p.yaml", "--no-open"]);
        let mut process = Process(command.args(options).stderr(Stdio::piped()).spawn().unwrap());
        let (mut log, mut line) = (BufReader::new(process.0.stderr.take().unwrap()), String::new());
        log.read_line(&mut line).unwrap();
        let port = line.split_once("http://127.0.0.1:").and_then(|(_, rest)| rest.split_once('/')?.0.parse().ok());
        Server { port: port.unwrap_or_else(|| panic!("no address in `{line}`")), _process: process, _log: log }
    }

    /// The status and body of the answer. HTTP/1.0 keeps the body in one piece.
    fn ask(&self, request: &str, hosts: &[&str]) -> (u16, String) {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let hosts = hosts.iter().map(|host| format!("Host: {}\r\n", host.replace("PORT", &self.port.to_string())));
        stream.write_all(format!("{request} HTTP/1.0\r\n{}\r\n", String::from_iter(hosts)).as_bytes()).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        (answer[9..12].parse().unwrap(), answer.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.ask(&format!("GET {path}"), &["127.0.0.1:PORT"])
    }

    /// The first state that meets a condition. A half-written file may give other states before it.
    #[track_caller]
    fn until(&self, condition: impl Fn(&Value) -> bool) -> Value {
        let (start, mut seen) = (Instant::now(), 0);
        loop {
            let state: Value = serde_json::from_str(&self.get(&format!("/state?seen={seen}")).1).unwrap();
            if condition(&state) {
                return state;
            }
            assert!(start.elapsed() < PATIENCE, "the preview stays at {state:#}");
            seen = state["version"].as_u64().unwrap();
        }
    }

    /// The state without an error in which the member `B` has this utilisation.
    #[track_caller]
    fn showing(&self, utilisation: &str) -> Value {
        self.until(|state| state["error"].is_null() && state["members"][1]["utilisation"] == utilisation)
    }
}

fn pages(state: &Value) -> Vec<String> {
    state["pages"].as_array().unwrap().iter().map(|page| format!("/page/{}", page["hash"].as_str().unwrap())).collect()
}

#[test]
fn the_preview_lists_the_members_and_serves_their_pages() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    let state = server.showing("0.50");
    let first = &state["members"][0];
    assert_eq!(["id", "title", "status", "utilisation"].map(|key| &first[key]), ["A", "First", "pass", "0.25"]);
    let (status, page) = server.get(&pages(&state)[first["page"].as_u64().unwrap() as usize]);
    assert!(status == 200 && page.starts_with("<svg"));
    assert!(server.get("/").1.starts_with("<!doctype html>"));
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_save_refreshes_the_preview() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    server.showing("0.50");
    folder.edit("p.yaml", "5 kN", "12 kN");
    assert_eq!(server.showing("1.20")["members"][1]["status"], "fail");
}

#[test]
fn every_save_by_renaming_refreshes_the_preview() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    server.showing("0.50");
    for (force, utilisation) in [("6.0 kN", "0.60"), ("8 kN", "0.80")] {
        folder.write("draft", PROJECT.replace("5 kN", force));
        std::fs::rename(folder.path("p.yaml"), folder.path("p.yaml~")).unwrap();
        std::fs::rename(folder.path("draft"), folder.path("p.yaml")).unwrap();
        server.showing(utilisation);
    }
}

#[test]
fn an_included_file_is_watched_before_it_exists() {
    let folder = Folder::with("include: [parts/all.yaml]\n");
    let server = Server::start(&folder, &[]);
    server.until(|state| state["error"].as_str().is_some_and(|error| error.contains("cannot read")));
    folder.write("parts/all.yaml", PROJECT);
    server.showing("0.50");
    folder.edit("parts/all.yaml", "5 kN", "9.0 kN");
    server.showing("0.90");
}

#[test]
fn sheet_files_templates_and_pictures_are_watched() {
    let picture = r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="5"/></svg>"#;
    let folder = Folder::with(&format!("templates: [cover.typ]\n{PROJECT}      - use: s.yaml\n      - image: a.svg\n"));
    folder.write("cover.typ", "One").write("s.yaml", "cells: [{calc: z = 5}]").write("a.svg", picture);
    let server = Server::start(&folder, &[]);
    let mut shown = pages(&server.showing("0.50"));
    for (file, old, new) in [("cover.typ", "One", "Another"), ("s.yaml", "5", "66"), ("a.svg", "5", "7.5")] {
        folder.edit(file, old, new);
        shown = pages(&server.until(|state| state["error"].is_null() && pages(state) != shown));
    }
}

#[test]
fn set_holds_across_saves() {
    let folder = Folder::with(&format!("variables: {{P: 1 kN}}\n{}", PROJECT.replace("5 kN", "P")));
    let server = Server::start(&folder, &["--set", "P=3 kN"]);
    server.showing("0.30");
    folder.edit("p.yaml", "F = P", "F = 2 * P");
    server.showing("0.60");
}

#[test]
fn only_the_changed_page_gets_a_new_address() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    let before = pages(&server.showing("0.50"));
    folder.edit("p.yaml", "7 kN", "70 kN");
    let after = pages(&server.until(|state| pages(state) != before));
    let changed: Vec<(&String, &String)> = before.iter().zip(&after).filter(|(old, new)| old != new).collect();
    assert!(before.len() > 5 && after.len() == before.len() && changed.len() == 1, "{before:?}\n{after:?}");
    assert_eq!((server.get(changed[0].0).0, server.get(changed[0].1).0), (404, 200));
}

#[test]
fn pages_between_two_changed_ones_keep_their_addresses() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    let fetch = |state: Value| -> Vec<(String, String)> {
        pages(&state).into_iter().map(|path| (server.get(&path).1, path)).collect()
    };
    let before = fetch(server.showing("0.50"));
    // The utilisation is in the summary, in the member's heading, and on the last page.
    folder.edit("p.yaml", "5 kN", "6.0 kN");
    for (index, (old, new)) in before.iter().zip(fetch(server.showing("0.60"))).enumerate() {
        assert_eq!(old.1 == new.1, old.0 == new.0, "page {} must get a new address just if it changes", index + 1);
    }
}

#[test]
fn an_error_comes_with_its_line_over_the_last_good_pages() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    let good = server.showing("0.50");
    folder.edit("p.yaml", "5 kN", "5 kN + 1 m");
    let bad = server.until(|state| state["error"].as_str().is_some_and(|error| error.contains("cannot add")));
    let error = bad["error"].as_str().unwrap();
    assert!(error.contains("p.yaml:7:") && !error.contains('\u{1b}'), "{error}");
    assert_eq!((&bad["pages"], &bad["members"]), (&good["pages"], &good["members"]));
    assert_eq!(server.get(&pages(&bad)[0]).0, 200);
    folder.write("p.yaml", PROJECT);
    server.showing("0.50");
}

#[test]
fn connections_that_open_together_and_stay_open_are_all_answered() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    // As a browser does for the pages. The earlier connections stay open through the later rounds.
    let mut open = Vec::new();
    for _ in 0..8 {
        let round: Vec<TcpStream> = (0..6).map(|_| TcpStream::connect(("127.0.0.1", server.port)).unwrap()).collect();
        for mut stream in &round {
            stream.set_read_timeout(Some(PATIENCE)).unwrap();
            stream.write_all(format!("GET / HTTP/1.1\r\nHost: 127.0.0.1:{}\r\n\r\n", server.port).as_bytes()).unwrap();
            stream.read_exact(&mut [0; 12]).expect("a connection gets no answer");
        }
        open.extend(round);
    }
}

#[test]
fn a_foreign_host_header_is_refused() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    let foreign: [&[&str]; 5] = [
        &["site.invalid:PORT"],
        &["localhost.site.invalid:PORT"],
        &["127.0.0.1"],
        &["127.0.0.1:PORT", "site.invalid:PORT"],
        &[],
    ];
    for path in ["/", "/state?seen=0", &pages(&server.showing("0.50"))[0]] {
        assert_eq!(server.ask(&format!("GET {path}"), &["localhost:PORT"]).0, 200);
        for hosts in foreign {
            assert_eq!(server.ask(&format!("GET {path}"), hosts).0, 403, "{path} {hosts:?}");
        }
    }
}

#[test]
fn nothing_but_the_preview_is_served() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    server.showing("0.50");
    let absolute = folder.path("p.yaml").display().to_string().replace(' ', "%20");
    for path in ["/p.yaml", "/page/p.yaml", "/page/../p.yaml", "/page/%2e%2e/p.yaml", "/state?seen=x", &absolute] {
        assert_eq!(server.get(path), (404, "not found".into()), "{path}");
    }
    for request in ["POST /", "PUT /p.yaml", "DELETE /p.yaml"] {
        assert_eq!(server.ask(request, &["127.0.0.1:PORT"]).0, 405);
    }
}

#[test]
fn a_port_in_use_is_refused() {
    let folder = Folder::with(PROJECT);
    let server = Server::start(&folder, &[]);
    folder.run(&["watch", "p.yaml", "--no-open", "--port", &server.port.to_string()]).exits(2).says("cannot listen");
}

#[cfg(unix)]
mod browser {
    use std::process::ChildStdout;

    use serde_json::json;

    use super::*;

    /// Headless Chromium, driven by its DevTools protocol: JSON messages that end in a zero byte.
    struct Browser {
        process: Process,
        answers: BufReader<ChildStdout>,
        session: Value,
        calls: u64,
        _profile: Folder,
    }

    impl Browser {
        fn open(port: u16) -> Browser {
            // The protocol runs on descriptors 3 and 4. The sandbox cannot start as root, as in a container.
            let script = "exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage \
                --disable-background-networking --disable-component-update --no-first-run --no-proxy-server \
                --host-resolver-rules='MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' --window-size=1200,800 \
                --user-data-dir=\"$PWD\" --remote-debugging-pipe 3<&0 4>&1 </dev/null >/dev/null 2>&1";
            let profile = Folder::new();
            let mut command = profile.program("sh", &["-c", script]);
            let mut process = Process(command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap());
            let answers = BufReader::new(process.0.stdout.take().unwrap());
            let mut browser = Browser { process, answers, session: Value::Null, calls: 0, _profile: profile };
            let tab = browser.call("Target.createTarget", json!({"url": "about:blank"}));
            let attached = browser.call("Target.attachToTarget", json!({"targetId": tab["targetId"], "flatten": true}));
            browser.session = attached["sessionId"].clone();
            browser.call("Page.navigate", json!({"url": format!("http://127.0.0.1:{port}/")}));
            browser
        }

        fn call(&mut self, method: &str, parameters: Value) -> Value {
            self.calls += 1;
            let mut message = json!({"id": self.calls, "method": method, "params": parameters});
            if !self.session.is_null() {
                message["sessionId"] = self.session.clone();
            }
            write!(self.process.0.stdin.as_ref().unwrap(), "{message}\0").expect("chromium is not running");
            loop {
                let mut bytes = Vec::new();
                self.answers.read_until(0, &mut bytes).unwrap();
                assert_eq!(bytes.pop(), Some(0), "chromium is not running");
                let answer: Value = serde_json::from_slice(&bytes).unwrap();
                if answer["id"] == self.calls {
                    return answer["result"].clone();
                }
            }
        }

        fn value(&mut self, script: &str) -> Value {
            self.call("Runtime.evaluate", json!({"expression": script, "returnByValue": true}))["result"]["value"]
                .clone()
        }

        #[track_caller]
        fn until(&mut self, condition: &str) {
            let start = Instant::now();
            while self.value(condition) != true {
                assert!(start.elapsed() < PATIENCE, "never `{condition}`: {}", self.value("document.body.innerText"));
                std::thread::sleep(Duration::from_millis(50));
            }
        }
    }

    impl Drop for Browser {
        /// Closing the pipe lets Chromium end its own child processes, before its profile is removed.
        fn drop(&mut self) {
            drop(self.process.0.stdin.take());
            let start = Instant::now();
            while matches!(self.process.0.try_wait(), Ok(None)) && start.elapsed() < PATIENCE {
                std::thread::sleep(Duration::from_millis(50));
            }
        }
    }

    #[test]
    #[ignore = "needs chromium"]
    fn a_browser_follows_saves_in_place_and_shows_errors_over_the_pages() {
        const LIST: &str = "[...document.querySelectorAll('nav button')].map(it => it.textContent).join()";
        const SOURCES: &str = "[...document.images].map(it => it.src).join()";
        const IN_VIEW: &str = "document.elementFromPoint(700, 40)";
        let folder = Folder::with(PROJECT);
        let server = Server::start(&folder, &[]);
        let mut browser = Browser::open(server.port);
        browser.until(&format!("{LIST} == 'AFirst0.25 ✓,B0.50 ✓'"));

        browser.value("document.querySelectorAll('nav button')[1].click()");
        browser.until(&format!("scrollY > 1000 && {IN_VIEW}.naturalWidth > 0"));
        let page = server.showing("0.50")["members"][1]["page"].as_u64().unwrap();
        assert_eq!(browser.value(&format!("{IN_VIEW}.alt")), format!("page {}", page + 1));
        let position = browser.value("scrollY");

        // The heading of `B` holds its utilisation, so the page in view changes.
        browser.value(&format!("window.earlier = {IN_VIEW}.currentSrc"));
        folder.edit("p.yaml", "5 kN", "12 kN");
        browser.until(&format!("{LIST} == 'AFirst0.25 ✓,B1.20 ✗'"));
        browser.until(&format!("{IN_VIEW}.currentSrc != earlier && {IN_VIEW}.complete && {IN_VIEW}.naturalWidth > 0"));
        assert_eq!(browser.value("scrollY"), position);
        let failing = browser.value(SOURCES);

        folder.edit("p.yaml", "12 kN", "12 kN + 1 m");
        browser.until(&format!("{IN_VIEW}.role == 'alert' && {IN_VIEW}.textContent.includes('p.yaml:7:')"));
        assert_eq!((browser.value("scrollY"), browser.value(SOURCES)), (position.clone(), failing));

        folder.write("p.yaml", PROJECT);
        browser.until(&format!("{IN_VIEW}.tagName == 'IMG' && {LIST}.endsWith('0.50 ✓')"));
        assert_eq!(browser.value("scrollY"), position);

        drop(server);
        browser.until(&format!("{IN_VIEW}.textContent.includes('has stopped')"));
    }
}
