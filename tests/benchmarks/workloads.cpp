#include "tests/benchmarks/workloads.h"

#include "core/topics/beam/beam.h"
#include "core/topics/bending/bending.h"
#include "tests/support/sections.h"

namespace gyradius::bench {
namespace {

Moments rectangleMoments(double b, double h) {
    return {b * h, b * b * h / 2, b * h * h / 2, b * b * b * h / 3, b * h * h * h / 3, b * b * h * h / 4};
}

Moments discMoments(double r, Point at) {
    const double own = pi * std::pow(r, 4) / 4;
    return Moments{pi * r * r, 0, 0, own, own, 0}.under(Frame::shift(at));
}

Part roundHole(PartId id, double r, Point at) {
    return {.id = id, .shape = findShape("circle"), .keys = {{"r", r}}, .at = ValuePoint::of(at), .hole = true};
}

}  // namespace

Workload bracket() {
    const Document document{
        .parts = {{.id = 1, .shape = findShape("rectangle"), .keys = {{"b", 120}, {"h", 80}}},
                  {.id = 2, .shape = findShape("polygon"), .corners = {{{0, 0}}, {{0, -60}}, {{120, 0}}}},
                  {.id = 3, .shape = findShape("semicircle"), .keys = {{"r", 60}}, .at = {60, 80}},
                  roundHole(4, 40, {60, 80})}};
    const Moments triangle{
        3600, 3600 * 40, 3600 * -20, 3600 * 120 * 120 / 6.0, 3600 * 60 * 60 / 6.0, -3600 * 120 * 60 / 12.0};
    const double own = pi * std::pow(60, 4) / 8;
    const Moments cap = Moments{pi * 1800, 0, 2 * std::pow(60, 3) / 3, own, own, 0}.under(Frame::shift({60, 80}));
    return {document, rectangleMoments(120, 80) + triangle + cap + discMoments(40, {60, 80}) * -1};
}

Workload perforatedPlate(int holes) {
    const int columns = static_cast<int>(std::ceil(std::sqrt(holes)));
    const double side = 10.0 * columns;
    Workload work{{.parts = {{.id = 1, .shape = findShape("rectangle"), .keys = {{"b", side}, {"h", side}}}}},
                  rectangleMoments(side, side)};
    for (int i = 0; i < holes; ++i) {
        const int row = i / columns;
        const Point at{5 + 10.0 * (i % columns), 5 + 10.0 * row};
        work.document.parts.push_back(roundHole(i + 2, 3, at));
        work.exact += discMoments(3, at) * -1;
    }
    return work;
}

Document grating(int side) {
    Document document{
        .parts = {{.id = 1, .shape = findShape("rectangle"), .keys = {{"b", 10 * side}, {"h", 10 * side}}}}};
    for (int i = 0; i < side * side; ++i) {
        const int row = i / side;
        document.parts.push_back({.id = static_cast<PartId>(i + 2),
                                  .shape = findShape("rectangle"),
                                  .keys = {{"b", 6}, {"h", 6}},
                                  .at = {2 + 10 * (i % side), 2 + 10 * row},
                                  .hole = true});
    }
    return document;
}

Document ribbedDeck(int ribs) {
    Document document{.parts = {{.id = 1, .shape = findShape("rectangle"), .keys = {{"b", 300 * ribs}, {"h", 14}}}}};
    for (int i = 0; i < ribs; ++i) {
        document.parts.push_back({.id = static_cast<PartId>(i + 2),
                                  .shape = findShape("rectangle"),
                                  .keys = {{"b", 12}, {"h", 180}},
                                  .at = {144 + 300 * i, -180}});
    }
    return document;
}

Document troughDeck(int troughs) {
    Document document{.parts = {{.id = 1, .shape = findShape("rectangle"), .keys = {{"b", 600 * troughs}, {"h", 14}}}}};
    for (int i = 0; i < troughs; ++i) {
        Part trough{.id = static_cast<PartId>(i + 2), .shape = findShape("polygon"), .at = {150 + 600 * i, 0}};
        for (const Point corner :
             {Point{0, 0}, {75, -280}, {225, -280}, {300, 0}, {292, 0}, {219, -272}, {81, -272}, {8, 0}})
            trough.corners.push_back({ValuePoint::of(corner)});
        document.parts.push_back(trough);
    }
    return document;
}

Workload polygon(int corners) {
    constexpr double r = 100;
    Part part{1, findShape("polygon")};
    for (int i = 0; i < corners; ++i) part.corners.push_back({ValuePoint::of(direction(360.0 * i / corners) * r)});
    const double step = 2 * pi / corners;
    const double own = corners * std::pow(r, 4) * std::sin(step) * (2 + std::cos(step)) / 24;
    return {{.parts = {part}}, {corners * r * r * std::sin(step) / 2, 0, 0, own, own, 0}};
}

Document shearedStar(int corners) {
    Document document{.parts = {{.id = 1, .shape = findShape("polygon")}}};
    for (int i = 0; i < corners; ++i) {
        const Point p = direction(360.0 * i / corners + 5) * (i % 2 == 0 ? 100 : 120);
        document.parts[0].corners.push_back({{p.x, p.y}});
    }
    document.questions.put(bending::Loads{.shear = {0, 1000}});
    return document;
}

Document shearedStack(int materials) {
    Document document;
    for (int i = 0; i < materials; ++i)
        document.parts.push_back({.id = static_cast<PartId>(i + 1),
                                  .shape = findShape("rectangle"),
                                  .keys = {{"b", 50 + i % 7}, {"h", 2}},
                                  .at = {0, 2 * i},
                                  .properties = {{"e", 10 + i}}});
    document.questions.put(bending::Loads{.shear = {0, 1000}});
    return document;
}

Document heapOfCircles(int circles) {
    constexpr double goldenAngle = 137.50776;
    Document document;
    for (int i = 0; i < circles; ++i) {
        const Point centre = direction(goldenAngle * i) * (30 * std::sqrt((i + 0.5) / circles));
        document.parts.push_back({.id = static_cast<PartId>(i + 1),
                                  .shape = findShape("circle"),
                                  .keys = {{"r", 100}},
                                  .at = {centre.x, centre.y}});
    }
    return document;
}

Document problemWithoutVariants() {
    std::string holes;
    for (int i = 0; i < 100; ++i)
        holes += R"(, {"shape": "circle", "r": "r", "hole": true, "at": [)" + std::to_string(10 + 10 * (i % 10)) + "," +
                 std::to_string(10 + 10 * (i / 10)) + "]}";
    return test::documentWith(R"("parameters": {"r": 3, "b": 110, "h": 110}, "find": ["area"], "problem": {"vary": {
        "r": {"from": 5.1, "to": 9, "step": 0.1}, "b": {"from": 110, "to": 200, "step": 1}, "h": {"from": 110, "to": 200, "step": 1}}},
        "parts": [{"shape": "rectangle", "b": "b", "h": "h"})" +
                              holes + "]");
}

Document chainedBoards(int dimensions) {
    Document document{.parameters = {{"a", 10}}};
    for (int i = 0; i < dimensions; ++i) {
        const auto id = static_cast<PartId>(i + 1);
        document.parts.push_back(
            {.id = id, .shape = findShape("rectangle"), .keys = {{"b", 10}, {"h", 20}}, .at = {10 * i, 0}});
        if (i > 0) document.relations.push_back({Relation::Kind::Coincident, {{id - 1, 3}, {id, 0}}});
        document.dimensions.push_back({.kind = Dimension::Kind::Horizontal,
                                       .from = {id, 0},
                                       .to = {id, 3},
                                       .value = i == 0 ? Value::parse("a") : Value(10)});
    }
    return document;
}

Document dimensionedStairs(int dimensions) {
    Document document{.parameters = {{"a", 10}}, .parts = {{.id = 1, .shape = findShape("polygon")}}};
    const int steps = dimensions / 2;
    std::vector<Corner>& corners = document.parts[0].corners;
    for (int i = 0; i < steps; ++i) corners.insert(corners.end(), {{{10 * i, 10 * i}}, {{10 * i + 10, 10 * i}}});
    corners.push_back({{10 * steps, 10 * steps}});
    corners.push_back({{0, 10 * steps}});
    for (int i = 0; i < dimensions + 2; ++i) {
        const Anchor from{1, 3 * i};
        const Anchor to{1, 3 * ((i + 1) % (dimensions + 2))};
        document.relations.push_back({Relation::aligned(i % 2 == 0 ? Axis::Y : Axis::X), {from, to}});
        if (i >= dimensions) continue;
        document.dimensions.push_back({.kind = i % 2 == 0 ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical,
                                       .from = from,
                                       .to = to,
                                       .value = i == 0 ? Value::parse("a") : Value(10)});
    }
    return document;
}

Document loadedBeam(int loads) {
    Document document;
    document.parts = {{.id = 1, .shape = findShape("tee"), .keys = {{"d", 200}, {"b", 150}, {"tf", 50}, {"tw", 50}}}};
    document.parts[0].properties["e"] = 11'000;
    beam::Beam& span =
        document.questions.put(beam::Beam{5000, {{beam::Support::Kind::Pin, 0}, {beam::Support::Kind::Roller, 4000}}});
    for (int i = 0; i < loads; ++i) {
        const double start = 2400.0 * (i + 0.5) / loads;
        if (i % 2 == 0) span.loads.push_back({beam::Load::Kind::Force, 2 * start, 4000.0 / loads});
        else span.loads.push_back({beam::Load::Kind::Distributed, start, 2.0 / loads, start + 2500, 6.0 / loads});
    }
    return document;
}

Document chainedHoles(int dimensions) {
    Document document{.parameters = {{"a", 10}}};
    document.parts.push_back(
        {.id = 1, .shape = findShape("rectangle"), .keys = {{"b", 10 * dimensions}, {"h", 20}}, .at = {0, 0}});
    for (int i = 1; i <= dimensions / 2; ++i) {
        const auto id = static_cast<PartId>(i + 1);
        document.parts.push_back({.id = id,
                                  .shape = findShape("circle"),
                                  .keys = {{"r", 1}},
                                  .at = {8 * i, i % 2 == 0 ? 12 : 6},
                                  .hole = true});
        document.dimensions.push_back({.kind = Dimension::Kind::Aligned,
                                       .from = {id - 1, 0},
                                       .to = {id, 0},
                                       .value = i == 1 ? Value::parse("a") : Value(10)});
        document.dimensions.push_back(
            {.kind = Dimension::Kind::Vertical, .from = {id - 1, 0}, .to = {id, 0}, .value = Value(6)});
    }
    return document;
}

}  // namespace gyradius::bench
