#include "sigmoller/poly/monomial_heap.hpp"

#include <queue>

namespace sigmoller {

void MonomialHeap::push(Monomial monomial) {
  nodes_.emplace_back();
  sift_up(size() - 1, {monoid_.key(monomial), monomial});
}

void MonomialHeap::sift_up(std::size_t hole, Node node) {
  for (; hole > 0 && less(nodes_[(hole - 1) / 2], node); hole = (hole - 1) / 2) {
    nodes_[hole] = nodes_[(hole - 1) / 2];
  }
  nodes_[hole] = node;
}

Monomial MonomialHeap::pop() {
  const Monomial result = top();
  const Node last = nodes_.back();
  const std::size_t rest = size() - 1;
  // The hole sinks to a leaf without a branch on the comparison, which cannot be predicted.
  std::size_t hole = 0;
  for (std::size_t child = 1; child + 1 < rest; child = 2 * hole + 1) {
    child += static_cast<std::size_t>(less(nodes_[child], nodes_[child + 1]));
    nodes_[hole] = nodes_[child];
    hole = child;
  }
  if (2 * hole + 2 == rest) {
    nodes_[hole] = nodes_[rest - 1];
    hole = rest - 1;
  }
  sift_up(hole, last);
  nodes_.pop_back();
  return result;
}

std::vector<Monomial> MonomialHeap::greatest(std::size_t count) const {
  const auto below = [&](std::size_t i, std::size_t j) { return less(nodes_[i], nodes_[j]); };
  std::priority_queue<std::size_t, std::vector<std::size_t>, decltype(below)> frontier(below);
  if (!empty()) frontier.push(0);
  std::vector<Monomial> result;
  while (result.size() < count && !frontier.empty()) {
    const std::size_t i = frontier.top();
    frontier.pop();
    result.push_back(nodes_[i].monomial);
    for (const std::size_t child : {2 * i + 1, 2 * i + 2}) {
      if (child < size()) frontier.push(child);
    }
  }
  return result;
}

}  // namespace sigmoller
