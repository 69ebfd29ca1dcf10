//! The latest block as one party sees it: for each value, the symbol that stands for it.

use super::Pipeline;

impl Pipeline<'_> {
    pub fn share(&self, server: usize, file: usize) -> Vec<u32> {
        let params = self.plan.params;
        self.spread(&self.shares, &|row, _| (row * params.n + server) * params.m + file)
    }

    /// What a server answered, or would have if it is silent.
    pub fn answers(&self, server: usize) -> Vec<u32> {
        let derived = self.plan.derived;
        self.spread(&self.answers, &|_, column| server * derived.s + column / derived.delta)
    }

    /// The results, computed directly.
    pub fn expected(&self) -> Vec<u32> {
        self.in_order(&self.evaluate())
    }

    /// The results by plain interpolation.
    pub fn uncorrected(&self) -> Vec<u32> {
        let (plan, width) = (self.plan, self.width);
        let mut read = vec![0; plan.derived.e * width];
        let mut results = vec![0; plan.derived.s * read.len()];
        for round in &self.rounds {
            round.reader.interpolate_each(&round.received(plan, &self.answers), &mut read);
            round.place(plan, &read, &mut results);
        }
        self.in_order(&results)
    }

    fn spread(&self, rows: &[u32], row_for: &dyn Fn(usize, usize) -> usize) -> Vec<u32> {
        let (l, k, mut spread) = (self.plan.derived.l, self.plan.params.k, Vec::new());
        for i in 0..l * k {
            spread.extend_from_slice(&rows[row_for(i / k, i % k) * self.width..][..self.width]);
        }
        self.in_order(&spread)
    }
}
