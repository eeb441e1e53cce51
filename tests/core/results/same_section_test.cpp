// One section with every topic on, described in several ways. No result may depend on the description.

#include "core/support/number_text.h"
#include "tests/support/lattice.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <set>

namespace gyradius::test {
namespace {

struct Board {
    Box box;
    int modulus = 0;  ///< In GPa. The density and the yield stress go with it.
};

/// In millimetres. Each lies to the right of the axis of revolution.
struct Girder {
    std::vector<Board> boards;
    std::optional<Point> bore;

    static Girder any(Dice& dice) {
        const double d = 20.0 * dice.between(4, 20);
        const double b = 10.0 * dice.between(6, 20);
        const double t = dice.between(6, 14);
        const auto modulus = [&] { return dice.oneIn(3) ? 70 : 200; };
        Girder girder{{{{{30, 0}, {30 + b, t}}, 200}, {{{30, t}, {30 + t, d}}, modulus()}}, Point{30 + b / 2, t / 2}};
        if (dice.oneIn(4)) return girder;
        girder.boards.push_back({{{30 - 5.0 * dice.between(0, 4), d}, {30 + b, d + t + 2}}, modulus()});
        if (dice.oneIn(2)) girder.boards.push_back({{{30 + b - t, t}, {30 + b, d}}, 200});
        return girder;
    }

    /// Of one material and without the bore, so that it has thin walls.
    Girder plain() const {
        Girder girder{boards, std::nullopt};
        for (Board& board : girder.boards) board.modulus = 200;
        return girder;
    }
};

struct Description {
    std::string name;
    Frame frame{};  ///< Moves, turns or mirrors all that is drawn.
    Unit unit = Unit::Millimetre;
    bool inPieces = false;  ///< Each board is cut on a slant, and the bore is two half circles.

    bool keepsAxes() const { return frame.u == Point{1, 0} && frame.v == Point{0, 1}; }
    bool keepsVertical() const { return frame.v == Point{0, 1}; }

    std::string length(double mm) const { return numberText(convertLength(mm, Unit::Millimetre, unit)); }
    std::string point(Point p, const std::string& more = "") const {
        return "[" + length(frame(p).x) + "," + length(frame(p).y) + more + "]";
    }
    std::string heading(double degrees) const { return numberText(degreesOf(frame.turn(direction(degrees)))); }

    std::string partsOf(const Girder& girder, Dice& dice) const {
        std::string parts;
        for (const auto& [box, modulus] : girder.boards) {
            const std::string material = R"(, "e": ")" + std::to_string(modulus) + R"( GPa", "fy": ")" +
                                         std::to_string(modulus) + R"( MPa", "thickness": "50 mm", "density": )" +
                                         std::to_string(39 * modulus) + "},";
            const auto add = [&](std::initializer_list<Point> corners) {
                std::string points;
                for (const Point p : corners) points += (points.empty() ? "" : ",") + point(p);
                parts += R"({"shape": "polygon", "points": [)" + points + "]" + material;
            };
            const Point lowerRight{box.high.x, box.low.y};
            const Point upperLeft{box.low.x, box.high.y};
            if (inPieces) {
                const Point foot = box.low + (lowerRight - box.low) * (dice.between(1, 19) / 20.0);
                const Point head = upperLeft + (box.high - upperLeft) * (dice.between(1, 19) / 20.0);
                add({box.low, foot, head, upperLeft});
                add({foot, head, box.high, lowerRight});
            } else if (keepsAxes()) {
                parts += R"({"shape": "rectangle", "b": )" + length(box.width()) + R"(, "h": )" + length(box.height()) +
                         R"(, "at": )" + point(box.low) + material;
            } else {
                add({box.low, lowerRight, box.high, upperLeft});
            }
        }
        if (!girder.bore) return parts.substr(0, parts.size() - 1);
        const std::string bore = R"({"hole": true, "r": )" + length(2) + R"(, "at": )" + point(*girder.bore);
        return parts + bore +
               (inPieces ? R"(, "shape": "semicircle", "rotation": 25},)" + bore +
                               R"(, "shape": "semicircle", "rotation": 205})"
                         : R"(, "shape": "circle"})");
    }

    Document documentOf(const Girder& girder, Dice& dice) const {
        // The stress rises along this vector, which is (−My, Mx) in kN·m.
        const Point moment = frame.turn({-2, 12});
        const std::string turned =
            R"("unit": ")" + std::string(nameOf(unit)) + R"(", "parts": [)" + partsOf(girder, dice) +
            R"(], "wires": [{"shape": "path", "density": 2, "points": [)" + point({40, 0}) + "," + point({60, -30}) +
            "," + point({90, -30}) + R"(]}], "masses": [{"mass": 3, "at": )" + point({50, 70}, "," + length(20)) +
            R"(}], "axes": {"at": )" + point({10, 20}) + R"(, "angle": )" + heading(20) +
            R"(}, "revolve": {"sweep": 200, "at": )" + point({0, 5}) + R"(, "direction": )" + heading(90) +
            R"(}, "torsion": {"torque": "300 N*m", "poisson": 0.3}, "loads": {"n": "30 kN", "mx": ")" +
            numberText(moment.y) + R"( kN*m", "my": ")" + numberText(-moment.x) + R"( kN*m", "probes": [)" +
            point({33, 2}) + "]";
        // Weight, strips and cuts follow the drawing's axes.
        if (!keepsVertical()) return documentWith(turned + "}");
        return documentWith(
            turned + R"(, "vy": "40 kN"}, "strips": {"count": 7}, "cut": {"y": )" + length(frame({0, 50}).y) +
            R"(}, "joint": {"fastener": "2 kN", "rows": 2, "pitch": "80 mm", "parts": )" +
            (inPieces ? "[1, 2]" : "[1]") + R"(}, "fluid": {"weight": "9.81 kN/m^3", "surface": )" +
            length(frame({0, 60}).y) + R"(}, "hang": [)" + point({30, 60}) + R"(], "supports": {"pin": )" +
            point({30, 0}) + R"(, "roller": )" + point({85, 0}) + R"(, "direction": )" + heading(70) + "}");
    }
};

bool startsWithOneOf(std::string_view key, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [&](std::string_view start) { return key.starts_with(start); });
}

/// What the result becomes in the other description, in millimetres. Nothing where it refers to the drawing's own
/// origin or axes, and those have moved.
std::optional<double> expectedOf(const Row& row, const std::vector<Row>& rows, const Description& description) {
    const Frame& frame = description.frame;
    const std::string& key = row.key;
    if (key == "torsion.error") return std::nullopt;
    if (description.keepsAxes() && frame.origin == Point{}) return row.value;
    const std::string group = key.substr(0, key.size() - 1);
    if (row.units() == units::length && (key.ends_with(".x") || key.ends_with(".y"))) {
        if (group.starts_with("plastic.") && !description.keepsVertical()) return std::nullopt;
        return along(frame({findRow(rows, group + "x")->value, findRow(rows, group + "y")->value}),
                     key.back() == 'x' ? Axis::X : Axis::Y);
    }
    if (startsWithOneOf(key, {"origin.", "qx", "qy", "strips.ix", "strips.iy", "bounds."})) return std::nullopt;
    if (key == "shear.level") return row.value + frame.origin.y;
    if (key == "principal.angle" || key == "stress.neutral_axis") return degreesOf(frame.turn(direction(row.value)));
    if (key == "axes.ixy") return row.value * frame.determinant();
    const bool alongAxes = startsWithOneOf(key, {"centroidal.i", "centroidal.kx", "centroidal.ky", "elastic.",
                                                 "plastic.", "transformed.i", "torsion.shear_area", "thin.i"});
    if (alongAxes && !description.keepsVertical()) return std::nullopt;
    if (description.keepsAxes()) return row.value;
    if (row.declared->isProduct || key.ends_with("pin.x") || key.starts_with("hang.")) return -row.value;
    if (key == "supports.pin.angle") return 180 - row.value;
    if (key == "elastic.left" || key == "elastic.right")
        return findRow(rows, key == "elastic.left" ? "elastic.right" : "elastic.left")->value;
    return row.value;
}

void expectSameResults(const Girder& girder, const std::vector<Row>& rows, Dice& dice) {
    const Point far{100.0 * dice.between(-400, 400), 100.0 * dice.between(-90, 90)};
    const Frame mirror{{-1, 0}, {0, 1}, {}};
    for (const Description& description :
         {Description{.name = "in pieces", .inPieces = true}, Description{"moved", Frame::shift(far)},
          Description{"turned", Frame::placed({}, dice.between(1, 359))}, Description{"mirrored", mirror},
          Description{.name = "in inches", .unit = Unit::Inch},
          Description{"all at once", Frame::placed(far / 10, dice.between(1, 359)) * mirror, Unit::Metre, true}}) {
        SCOPED_TRACE(description.name);
        const std::vector<Row> others = rowsOf(evaluate(description.documentOf(girder, dice), Scrutiny::Full));
        const double torsionError = findRow(rows, "torsion.error")->value + findRow(others, "torsion.error")->value;
        for (const Row& other : others) {
            const Row* row = findRow(rows, other.key);
            ASSERT_NE(row, nullptr) << other.key;
            const std::optional<double> expected = expectedOf(*row, rows, description);
            if (!expected) continue;
            const double miss = convert(other.value, other.units(), description.unit, Unit::Millimetre) - *expected;
            const bool isConstant = other.key == "torsion.j" || other.key == "torsion.cw";
            const double share = isConstant         ? torsionError
                                 : row->figures > 0 ? std::pow(10, 1 - std::min(row->figures, other.figures))
                                                    : 1e-9;
            EXPECT_NEAR(row->declared->period > 0 ? std::remainder(miss, row->declared->period) : miss, 0,
                        share * std::max({std::abs(row->value), row->scale, row->declared->period}))
                << other.key << " = " << *expected;
        }
        if (description.keepsVertical()) {
            EXPECT_EQ(others.size(), rows.size());
        }
    }
}

/// A beam would take over from the other loads, so it is tried alone.
std::vector<Row> rowsAsBeam(Document document, bool atStation) {
    const std::string beam = R"("parts": [], "beam": {"length": "5 m",
        "supports": [{"at": 0, "kind": "pin"}, {"at": "4 m", "kind": "roller"}],
        "loads": [{"from": 0, "to": "5 m", "w": ["1 kN/m", "3 kN/m"]}, {"at": "5 m", "force": "2 kN"}])";
    document.questions = documentWith(beam + (atStation ? R"(, "at": "1 m"})" : "}")).questions;
    return rowsOf(evaluate(document));
}

class SameSection : public testing::TestWithParam<int> {};

TEST_P(SameSection, GivesTheSameResultsInEveryTopic) {
    Dice dice(GetParam());
    const Girder girder = Girder::any(dice);
    std::set<std::string_view> groups;
    for (const Girder& each : {girder, girder.plain()}) {
        const std::vector<Row> rows = rowsOf(evaluate(Description{}.documentOf(each, dice), Scrutiny::Full));
        for (const Row& row : rows) groups.insert(row.declared->group);
        for (const bool atStation : {false, true}) {
            for (const Row& row : rowsAsBeam(Description{}.documentOf(each, dice), atStation))
                groups.insert(row.declared->group);
        }
        expectSameResults(each, rows, dice);
    }
    for (const Declaration& declared : declarations())
        EXPECT_TRUE(!declared.isOfTopic || groups.contains(declared.group))
            << "Ask for " << declared.key << " here too.";
}

TEST_P(SameSection, GivesTheSameResultsAsABeam) {
    Dice dice(GetParam());
    const Girder girder = Girder::any(dice);
    const Description other{"all at once", Frame::shift({900, -400}) * Frame{{-1, 0}, {0, 1}, {}}, Unit::Inch, true};
    for (const bool atStation : {false, true}) {
        const std::vector<Row> others = rowsAsBeam(other.documentOf(girder, dice), atStation);
        for (const Row& row : rowsAsBeam(Description{}.documentOf(girder, dice), atStation)) {
            if (!startsWithOneOf(row.key, {"beam.", "stress.max", "stress.min", "shear.max"})) continue;
            const Row* same = findRow(others, row.key);
            ASSERT_NE(same, nullptr) << row.key;
            EXPECT_NEAR(convert(same->value, row.units(), other.unit, Unit::Millimetre), row.value,
                        1e-9 * std::abs(row.value))
                << row.key;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, SameSection, testing::Range(1, 7), testing::PrintToStringParamName());

}  // namespace
}  // namespace gyradius::test
