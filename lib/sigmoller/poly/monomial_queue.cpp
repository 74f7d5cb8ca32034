#include "sigmoller/poly/monomial_queue.hpp"

namespace sigmoller {

std::span<const Slot> MonomialQueue::insert(std::span<const Monomial> monomials) {
  if (slot_of_.size() < monoid_.size()) slot_of_.resize(monoid_.size() * 3 / 2, absent);
  if (found_.size() < monomials.size()) found_.resize(2 * monomials.size());
  const Slot* slot_of = slot_of_.data();
  Slot* found = found_.data();
  for (const Monomial monomial : monomials) {
    const Slot slot = slot_of[monomial];
    *found++ = slot == absent ? push(monomial) : slot;
  }
  return {found_.data(), monomials.size()};
}

Slot MonomialQueue::push(Monomial monomial) {
  if (free_.empty()) free_.push_back(slots_++);
  slot_of_[monomial] = free_.back();
  free_.pop_back();
  heap_.emplace_back();
  sift_up(heap_.size() - 1, {monoid_.key(monomial), monomial});
  return slot_of_[monomial];
}

void MonomialQueue::sift_up(std::size_t hole, Node node) {
  for (; hole > 0 && less(heap_[(hole - 1) / 2], node); hole = (hole - 1) / 2) {
    heap_[hole] = heap_[(hole - 1) / 2];
  }
  heap_[hole] = node;
}

std::pair<Monomial, Slot> MonomialQueue::pop() {
  const Monomial greatest = heap_.front().monomial;
  const Node last = heap_.back();
  const std::size_t size = heap_.size() - 1;
  // The hole sinks to a leaf without a branch on the comparison, which cannot be predicted.
  std::size_t hole = 0;
  for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
    child += static_cast<std::size_t>(less(heap_[child], heap_[child + 1]));
    heap_[hole] = heap_[child];
    hole = child;
  }
  if (hole < size) sift_up(hole, last);
  heap_.pop_back();
  free_.push_back(std::exchange(slot_of_[greatest], absent));
  return {greatest, free_.back()};
}

}  // namespace sigmoller
