#[global_allocator]
static ALLOCATOR: statika::Allocator = statika::Allocator;

fn main() -> std::process::ExitCode {
    statika::main()
}
