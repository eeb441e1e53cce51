#pragma once

#include "core/formula/formula.h"
#include "core/shapes/shape.h"

#include <memory>

namespace gyradius {

/// A row of a table of rolled sections, in its own unit.
struct RolledSize {
    std::string name{};
    std::string otherName{};          ///< The metric name of an American size.
    std::string shape = "i-section";  ///< Or "channel" or "angle", whose first leg is d and whose thickness is tf.
    Unit unit = Unit::Millimetre;
    double d = 0;
    double b = 0;
    double tf = 0;  ///< Halfway along the outstand.
    double tw = 0;
    double r = 0;
    double r2 = 0;
    double slope = 0;
    /// As printed, or zero. The centroid is from the lower left corner.
    double area = 0;
    double ix = 0;
    double iy = 0;
    double x = 0;
    double y = 0;

    RolledSize in(Unit other) const;
    Figure figureIn(Unit other) const;
    /// The letters that its name starts with, such as "HEB". The two kinds of angle are "L" and "L (US)".
    std::string family() const;
    double kilogramsPerMetre() const;
    bool operator==(const RolledSize&) const = default;
};

/// A part's size, shared between the copies of a document.
class RolledRef {
public:
    RolledRef() = default;
    explicit RolledRef(RolledSize size) : size_(std::make_shared<const RolledSize>(std::move(size))) {}

    explicit operator bool() const { return size_ != nullptr; }
    const RolledSize& operator*() const { return *size_; }
    const RolledSize* operator->() const { return size_.get(); }
    bool operator==(const RolledRef& other) const {
        return size_ == other.size_ || (size_ && other.size_ && *size_ == *other.size_);
    }

private:
    std::shared_ptr<const RolledSize> size_;
};

/// The European sizes and then the American, each family from its smallest.
const std::vector<RolledSize>& standardSizes();

/// In the order of the table.
std::vector<std::string> familiesOf(const std::vector<RolledSize>& sizes);

/// Whether the two are spellings of one name, such as "HE 300 B" and "heb300".
bool isSameSizeName(std::string_view a, std::string_view b);
/// The nearest first, and at most `count`.
std::vector<const RolledSize*> sizesNear(std::string_view name, const std::vector<RolledSize>& table,
                                         std::size_t count);
/// An angle may be named with its short leg first, and then stands on its long one. Refuses an unknown name, and
/// offers the nearest.
RolledSize sizeNamed(std::string_view name, const std::vector<RolledSize>& table = standardSizes());

}  // namespace gyradius
