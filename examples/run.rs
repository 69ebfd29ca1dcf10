//! Reads one scenario a line, and prints one transcript a line.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    for line in std::io::stdin().lines() {
        let transcript = sppc::Scenario::from_json(&line?).and_then(|s| sppc::run(&s));
        println!("{}", serde_json::to_string(&transcript.map_err(|error| error.to_string())?)?);
    }
    Ok(())
}
