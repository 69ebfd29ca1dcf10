//! The paper's example with each of its 21 servers in a thread of its own. The threads share no
//! memory: every message is a line of JSON. Server 7 lies, and server 15 never answers.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;

use serde_json::{from_str, to_string};
use sppc::{Answer, Owner, Plan, Seed, Server, Share, User};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const LIAR: usize = 7;
const SILENT: usize = 15;

/// A server is sent the plan, its share and the servers' key, and then a query for each round.
fn serve(inbox: Receiver<String>, user: Sender<String>) -> Result<()> {
    let plan: Plan = from_str(&inbox.recv()?)?;
    let share: Share = from_str(&inbox.recv()?)?;
    let mut server = Server::new(&plan, &share, from_str(&inbox.recv()?)?)?;
    for query in inbox {
        let mut answer = server.answer(&from_str(&query)?)?;
        if share.server() == LIAR {
            answer.value = (answer.value + 1) % plan.q();
        }
        if share.server() != SILENT {
            user.send(to_string(&answer)?)?;
        }
    }
    Ok(())
}

/// The owner hands out the shares. It deals the servers' key too: anyone but the user may.
fn store(plan: &Plan, servers: &[Sender<String>]) -> Result<()> {
    let files = [
        vec![vec![1, 2, 3, 4], vec![5, 6, 7, 8], vec![9, 10, 11, 12]],
        vec![vec![2, 2, 2, 2], vec![3, 3, 3, 3], vec![1, 0, 1, 0]],
    ];
    let (shares, key) = (Owner::new(plan, Seed::fresh()?).store(&files)?, Seed::fresh()?);
    for (server, share) in servers.iter().zip(shares) {
        for message in [to_string(plan)?, to_string(&share)?, to_string(&key)?] {
            server.send(message)?;
        }
    }
    Ok(())
}

/// The user asks for the product of the two files.
fn retrieve(plan: &Plan, servers: Vec<Sender<String>>, replies: Receiver<String>) -> Result<()> {
    let user = User::new(plan, 1, Seed::fresh()?)?;
    for query in user.ask().iter().flatten() {
        servers[query.server() - 1].send(to_string(query)?)?;
    }
    // With no more queries to come, each server ends, and so do the replies.
    drop(servers);
    let answers: Vec<Answer> = replies.iter().filter_map(|text| from_str(&text).ok()).collect();
    let recovered = user.recover(&answers)?;

    println!("{} answers; liars in each round: {:?}", answers.len(), recovered.liars);
    for row in recovered.result {
        let cells: Vec<_> = row.iter().map(|v| v.map_or("?".into(), |v| v.to_string())).collect();
        println!("{}", cells.join(" "));
    }
    Ok(())
}

fn main() -> Result<()> {
    let plan = Plan::from_json(
        r#"{"version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2,
            "candidates": ["x1*x2", "x1^2 + x2", "x1 + x2"]}"#,
    )?;
    let (to_user, replies) = channel();
    let (mut servers, mut threads) = (Vec::new(), Vec::new());
    for to_user in std::iter::repeat_n(to_user, 21) {
        let (to_server, inbox) = channel();
        servers.push(to_server);
        threads.push(thread::spawn(move || serve(inbox, to_user)));
    }
    store(&plan, &servers)?;
    retrieve(&plan, servers, replies)?;
    threads.into_iter().try_for_each(|thread| thread.join().expect("no server panics"))
}
