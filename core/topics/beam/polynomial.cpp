#include "core/topics/beam/polynomial.h"

#include "core/geometry/numeric.h"

namespace gyradius::beam {

double Polynomial::operator()(double t) const {
    double value = 0;
    for (std::size_t k = coefficients.size(); k-- > 0;) value = value * t + coefficients[k];
    return value;
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
    coefficients.resize(std::max(coefficients.size(), other.coefficients.size()));
    for (std::size_t k = 0; k < other.coefficients.size(); ++k) coefficients[k] += other.coefficients[k];
    return *this;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
    if (coefficients.empty() || other.coefficients.empty()) return {};
    Polynomial product{std::vector<double>(coefficients.size() + other.coefficients.size() - 1)};
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        for (std::size_t k = 0; k < other.coefficients.size(); ++k)
            product.coefficients[i + k] += coefficients[i] * other.coefficients[k];
    }
    return product;
}

Polynomial Polynomial::operator*(double factor) const {
    Polynomial product = *this;
    for (double& coefficient : product.coefficients) coefficient *= factor;
    return product;
}

Polynomial Polynomial::between(double from, double to) const {
    Polynomial part = *this;
    std::vector<double>& c = part.coefficients;
    double scale = 1;
    // Each pass of Horner's scheme gives one coefficient of the Taylor series about `from`.
    for (std::size_t done = 0; done < c.size(); ++done, scale *= to - from) {
        for (std::size_t k = c.size() - 1; k > done; --k) c[k - 1] += from * c[k];
        c[done] *= scale;
    }
    return part;
}

Polynomial Polynomial::integral(double factor, double start) const {
    Polynomial result{std::vector<double>(coefficients.size() + 1, start)};
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        result.coefficients[k + 1] = factor * coefficients[k] / static_cast<double>(k + 1);
    return result;
}

Polynomial Polynomial::derivative() const {
    Polynomial result;
    for (std::size_t k = 1; k < coefficients.size(); ++k)
        result.coefficients.push_back(static_cast<double>(k) * coefficients[k]);
    return result;
}

double Polynomial::variation() const {
    double sum = 0;
    for (std::size_t k = 1; k < coefficients.size(); ++k) sum += std::abs(coefficients[k]);
    return sum;
}

// Between two roots of its derivative it runs one way, and so has at most one root.
std::vector<double> Polynomial::roots() const {
    if (coefficients.empty() || !(variation() > std::abs(coefficients[0]))) return {};
    std::vector<double> ends = derivative().roots();
    ends.push_back(1);
    std::vector<double> found;
    Point last{0, coefficients[0]};
    for (const double end : ends) {
        const double value = (*this)(end);
        if (oppositeSigns(last.y, value)) found.push_back(findRoot(*this, last.x, end, last.y, value));
        if (value != 0) last = {end, value};
    }
    return found;
}

}  // namespace gyradius::beam
