//! Our program for the `numbers` benchmark. It reads a count and that many integers, and prints the
//! integers on one line in reverse order.

fn main() {
    shared::run(|input, output| {
        let count = input.parse("the count")?;
        let mut numbers = Vec::with_capacity(count);
        for _ in 0..count {
            numbers.push(input.signed("a number")?);
        }
        output.row(numbers.iter().rev());
        Ok(())
    })
}
