#include <cmath>
#include <gyradius/section.h>

int main() {
    const auto section = gyradius::Section::parse(
        R"({"format": "gyradius-section", "version": 1, "parts": [{"shape": "rectangle", "b": 2, "h": 3}]})");
    return std::abs(section.analyse().results.at("centroidal.ix") - 2 * 27 / 12.0) < 1e-12 ? 0 : 1;
}
