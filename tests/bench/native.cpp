// native FILE RUNS: times the l1 repair in the native build of the core.
#include <fstream>
#include <iterator>

#include "stopwatch.hpp"
#include "trimf/io/read.hpp"
#include "trimf/number/print.hpp"
#include "trimf/problems/solve.hpp"

int main(int count, char** arguments) {
  if (count != 3) return 2;
  std::ifstream file(arguments[1], std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const trimf::Validation validation = trimf::validate(std::make_shared<trimf::Draft>(trimf::read(bytes).draft));
  for (int runs = std::stoi(arguments[2]); runs > 0; --runs) {
    print_timed([&] { return trimf::to_text(trimf::solve(validation.valid(), {}).cost); });
  }
}
