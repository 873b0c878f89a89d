#pragma once

#include <chrono>
#include <cstdio>
#include <string>

// Prints one line, "MILLISECONDS VALUE", at once, so that the runs before a time-out still count.
template <class Work>
void print_timed(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  const std::string value = work();
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("%.2f %s\n", elapsed.count(), value.c_str());
  std::fflush(stdout);
}
