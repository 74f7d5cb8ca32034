// Computes a basis with its certificate, and asks a question about the ideal.
#include <iostream>
#include <sigmoller/sigmoller.hpp>

int main() {
  using namespace sigmoller;
  try {
    const Problem problem = read_problem("ring: ZZ[x, y]\nx^2 + y^2 - 5, x*y - 3, (x - y)^3 + 2");
    const Solution solution = solve_and_certify(problem, "curves.cert");
    for (const Polynomial& f : solution.basis) std::cout << to_string(problem.ring, f) << '\n';

    const Ideal ideal(problem, solution.basis);
    const Polynomial remainder = ideal.reduce(parse_polynomial("x^4", problem.ring));
    std::cout << "x^4 reduces to " << to_string(problem.ring, remainder) << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
