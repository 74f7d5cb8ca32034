// Problems that exercise every writer.
#pragma once

#include "sigmoller/io/read.hpp"

namespace sigmoller::testing {

inline std::vector<Problem> problems_in_every_order() {
  std::vector<Problem> problems;
  for (const std::string order :
       {"lex", "grlex", "grevlex", "weights(1, 3, 0)", "blocks(grlex(2), lex(1))",
        "blocks(lex(1), weights(1, 2))", "matrix([1, 2, 1], [0, 0, -1], [-3, 1, 0])",
        "matrix([0, 1, 1], [0, 2, 2], [1, -1, 0], [0, 0, 1])"}) {
    problems.push_back(read_problem("ring: ZZ[x, y, z]\norder: " + order +
                                    "\n(x + y + z + 1)^3\n2*x\n0\n3*y - z"));
  }
  return problems;
}

inline std::vector<Problem> problems_over_every_ring() {
  std::vector<Problem> problems;
  for (const char* text : {
           "ring: ZZ[x, y]\n2^70*x - 2^31\n-3*y^2 + x",
           "ring: ZZ[x]\n-6\n4",
           "ring: ZZ/12[x, y]\n2*x + 2\n3*y",
           "ring: ZZ/2^70[x, y]\n2*x + 1024\n6*y^2",
           "ring: GF(7)[x, y]\n2*x*y - 1\nx^2 + y",
           "ring: GF(2^89 - 1)[x]\n2*x - 1",
           "ring: QQ[x, y]\nx^2/3 - 1/2\nx*y - 1",
           "ring: GF(7)[t][x, y]\n(t^2 + 1)*x - 2*t\nt*y",
           "ring: QQ[t][x]\n(t/2 - 1)*x + t",
           "ring: ZZ[w]/(w^2 - w + 5)[x, y]\n(w - 1)*x + 2\n2*y",
       }) {
    problems.push_back(read_problem(text));
  }
  return problems;
}

inline std::vector<Problem> problems_with_awkward_names() {
  return {
      read_problem("ring: ZZ[R, I, R00, ring, ideal, lambda, pi, in, gb, dp, ZZ]\n"
                   "2*R*I + R00*ring - ideal\n3*lambda*pi + in + gb*dp*ZZ"),
      read_problem("ring: ZZ[x, x_1, x1, y_1, y_2_3, y_01, R_0, a_b, ab, c_, o1]\n"
                   "2*x*x_1 + x1*y_1 - y_2_3\n3*y_01*R_0 + a_b + ab*c_*o1"),
      read_problem("ring: QQ[if][K, K_1, if0]\n(if^2 + 1)*K - if*K_1 + if0"),
  };
}

}  // namespace sigmoller::testing
