// sigmoller._core: the library as it is. The package's Python files make it convenient, and see to
// it that a polynomial is only ever used with its own ring.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <map>
#include <mutex>

#include "interruptible.hpp"
#include "questions.hpp"
#include "quotients.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/io/writers/plot.hpp"
#include "sigmoller/sigmoller.hpp"

namespace sigmoller::python {
namespace {

namespace py = pybind11;
using Ring = PolynomialRing;
using Polynomials = std::vector<Polynomial>;
using Options = const SolveOptions&;
using SharedIdeal = std::shared_ptr<Ideal>;
using Unlocked = std::conditional_t<is_ntl_thread_safe, py::call_guard<py::gil_scoped_release>,
                                    py::call_guard<>>;

Settings make_settings(const std::string& algorithm, unsigned threads,
                       std::optional<double> time_limit, std::optional<std::int64_t> memory_limit,
                       bool shows_progress, const std::string& checkpoint,
                       double checkpoint_every) {
  return {{.algorithm = algorithm_named(algorithm), .threads = threads},
          time_limit,
          memory_limit,
          shows_progress,
          checkpoint,
          checkpoint_every};
}

// Over ZZ/n the library leaves coefficients as they come.
Polynomial canonical(const Ring& ring, Polynomial f) {
  if (ring.has_relations()) return modulo_relations(ring, f);
  const AnyRing& coefficients = ring.coefficients();
  if (coefficients.modulus().is_zero()) return f;
  const Scalar modulus = coefficients.from_integer(coefficients.modulus());
  for (Term& term : f.terms)
    term.coefficient = coefficients.divide(term.coefficient, modulus).residue;
  return ring.collect(std::move(f.terms));
}

void bind_ring(py::module_& module) {
  const py::class_<Polynomial> polynomial(module, "Polynomial");
  py::class_<Ring>(module, "Ring")
      .def(py::init([](const std::string& text, const std::string& order) {
             const Ring ring = parse_ring(text);
             return ring.with_outer_order(parse_order(order, ring.outer_variables()));
           }),
           Unlocked())
      .def("name", &Ring::to_string)
      .def("variables", &Ring::variables)
      .def("coefficients", [](const Ring& r) { return r.coefficients().spec().to_string(); })
      .def("parameter", [](const Ring& r) { return r.coefficients().spec().parameter; })
      .def("order", [](const Ring& r) { return r.order().to_string(); })
      .def(
          "parse", [](const Ring& r, const std::string& text) { return parse_polynomial(text, r); },
          Unlocked())
      .def("text", [](const Ring& r, const Polynomial& f) { return to_string(r, f); })
      .def("latex",
           [](const Ring& r, const Polynomial* f) {
             return f != nullptr ? to_latex(r, *f) : to_latex(r);
           })
      .def("terms",
           [](const Ring& r, const Polynomial& f) {
             std::vector<std::pair<std::string, Exponents>> terms;
             terms.reserve(f.terms.size());
             for (const Term& t : f.terms)
               terms.emplace_back(r.coefficients().to_string(t.coefficient), t.exponents);
             return terms;
           })
      .def("canonical", canonical)
      .def("add", &Ring::add)
      .def("subtract", &Ring::subtract)
      .def("multiply", [](const Ring& r, const Polynomial& f, const Polynomial& g) {
        if (f.terms.size() * g.terms.size() < 10'000) return r.multiply(f, g);
        return interruptibly({}, [=](Options) { return r.multiply(f, g); });
      });
}

void bind_problem(py::module_& module) {
  py::class_<Problem>(module, "Problem")
      .def(py::init<Ring, Polynomials>())
      .def("ring", [](const Problem& p) { return p.ring; })
      .def("generators", [](const Problem& p) { return p.generators; })
      .def("in_ring", [](const Problem& p, const Ring& ring) { return in_ring(p, ring); })
      .def(
          "format",
          [](const Problem& p, const std::string& format, const std::string& key) {
            return format_problem(parse_format(format), p.ring, p.generators, {key});
          },
          Unlocked())
      .def("plot",
           [](const Problem& p, const std::vector<std::string>& axes) {
             return staircase_svg(p.ring, p.generators, axes);
           })
      .def("solve",
           [](const Problem& p, const Settings& settings) {
             return interruptibly(settings,
                                  [=](Options o) { return std::make_shared<Ideal>(p, solver(o)); });
           })
      .def("certify",
           [](const Problem& p, const Settings& settings, const std::string& path, bool expanded) {
             const Cofactors cofactors = expanded ? Cofactors::expanded : Cofactors::factored;
             return interruptibly(settings, [=](Options o) {
               return std::make_shared<Ideal>(p, solve_and_certify(p, path, o, cofactors).basis);
             });
           });
}

// Lifts may come from several threads, and one that is stopped leaves the Lifter in doubt.
struct SharedLifter {
  std::mutex mutex;
  std::optional<Lifter> lifter;

  std::optional<CofactorVector> lift(const Problem& problem, const Polynomial& f, Options options) {
    const std::lock_guard lock(mutex);
    Lifter current = lifter ? *std::exchange(lifter, std::nullopt) : Lifter(problem, options);
    auto cofactors = current.lift(f);
    lifter = std::move(current);
    return cofactors;
  }
};

void bind_answers(py::module_& module) {
  py::class_<SharedLifter, std::shared_ptr<SharedLifter>>(module, "Lifter")
      .def(py::init())
      .def("lift", [](const std::shared_ptr<SharedLifter>& self, const Problem& p,
                      const Polynomial& f, const Settings& settings) {
        return interruptibly(settings, [=](Options o) { return self->lift(p, f, o); });
      });
  py::class_<Ideal, SharedIdeal>(module, "Solved")
      .def(py::init(
          [](const Problem& basis) { return std::make_shared<Ideal>(basis, basis.generators); }))
      .def("basis",
           [](const Ideal& ideal) {
             return Problem{ideal.ring(), ideal.basis()};
           })
      .def("reduce",
           [](const SharedIdeal& ideal, const Polynomials& list, const Settings& settings) {
             return interruptibly(settings, [=](Options) { return ideal->reduce(list); });
           })
      .def("primes",
           [](const SharedIdeal& ideal, const Settings& settings) {
             const Primes found =
                 interruptibly(settings, [=](Options o) { return primes(*ideal, solver(o)); });
             return primes_tuple(ideal->ring(), found);
           })
      .def("audit", [](const SharedIdeal& ideal, const Polynomials& list,
                       const Settings& settings) {
        const Audit found = interruptibly(settings, [=](Options) { return audit(*ideal, list); });
        return audit_tuple(found, list.size());
      });
}

void bind(py::module_& module) {
  // The most special exception is registered last, because it is tried first.
  const py::handle error = py::register_exception<Error>(module, "Error");
  py::register_exception<LimitError>(module, "LimitError", error);
  py::register_exception<InputError>(module, "InputError",
                                     py::make_tuple(error, py::handle(PyExc_ValueError)));
  module.attr("version") = std::string(version());
  py::class_<Settings>(module, "Settings").def(py::init(&make_settings));
  bind_ring(module);
  bind_problem(module);
  bind_answers(module);
  bind_questions(module);
  bind_files(module);
  bind_quotients(module);
}

}  // namespace
}  // namespace sigmoller::python

PYBIND11_MODULE(_core, module) { sigmoller::python::bind(module); }
