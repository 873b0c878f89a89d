#include "trimf/problems/question.hpp"

#include <algorithm>

#include "trimf/number/logarithm.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

constexpr std::array<std::string_view, 4> kDistanceNames = {"lk", "linf", "hamming-sum", "hamming-max"};

Amount parse_k(std::string_view text) {
  const auto refuse_k = [](ErrorKind kind, const std::string& what) {
    throw Error(kind, Diagnostic{.message = "k: " + what + ".", .field = "k"});
  };
  const auto [k, fault] = parse_amount(text);
  if (fault != NumberFault::kNone) refuse_k(ErrorKind::kInvalid, explain_fault(text));
  if (k < 1) refuse_k(ErrorKind::kInvalid, shortened(text) + " is below 1");
  if (k > limits::kPower) {
    refuse_k(ErrorKind::kLimit,
             join({shortened(text), " is past the limit of ", grouped(limits::kPower), "; try linf"}));
  }
  return k;
}

}  // namespace

std::string_view distance_name(Distance distance) { return kDistanceNames[static_cast<std::size_t>(distance)]; }

Objective Objective::parse(std::string_view distance, std::string_view k, bool fixed_lower) {
  const auto found = std::find(kDistanceNames.begin(), kDistanceNames.end(), distance.empty() ? "lk" : distance);
  if (found == kDistanceNames.end()) {
    refuse(ErrorKind::kInvalid,
           join({"The distance ", in_quotes(distance), " is unknown; choose lk, linf, hamming-sum or hamming-max."}));
  }
  const auto chosen = static_cast<Distance>(found - kDistanceNames.begin());
  return {chosen, chosen == Distance::kLk && !k.empty() ? parse_k(k) : 1, fixed_lower};
}

std::string cost_text(const Amount& cost, const Objective& objective) {
  return objective.is_exact() ? to_text(cost) : to_rounded_text(cost, Rounded::kDigits - 1);
}

}  // namespace trimf
