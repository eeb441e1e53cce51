#include "core/files/dxf/dxf.h"
#include "core/files/outlines/loops.h"

#include <dxflib/dl_dxf.h>

namespace gyradius {
namespace {

/// In radians. Cubics that join with a smaller kink belong to one smooth curve.
constexpr double smoothSplineJoin = 1e-4;
/// How closely the cubics that are written follow a curve, relative to the section's size. The section that is read
/// back then has the same properties to the figures shown.
constexpr double exportError = 1e-11;

bool joinSmoothly(const BezierEdge& first, const BezierEdge& second) {
    const auto chordOr = [](Point handle, const BezierEdge& cubic) {
        return normalised(handle != Point{} ? handle : endOf(cubic) - startOf(cubic));
    };
    return distance(chordOr(first.points[3].point - first.points[2].point, first),
                    chordOr(second.points[1].point - second.points[0].point, second)) < smoothSplineJoin;
}

/// A loop that starts in the middle of a smooth curve would cut it in two.
std::vector<Edge> fromACorner(std::vector<Edge> edges) {
    if (edges.empty() || startOf(edges.front()) != endOf(edges.back())) return edges;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const auto* before = std::get_if<BezierEdge>(&edges[(i + edges.size() - 1) % edges.size()]);
        const auto* after = std::get_if<BezierEdge>(&edges[i]);
        if (before != nullptr && after != nullptr && joinSmoothly(*before, *after)) continue;
        std::rotate(edges.begin(), edges.begin() + static_cast<std::ptrdiff_t>(i), edges.end());
        break;
    }
    return edges;
}

class Writer {
public:
    Writer(DL_Dxf& dxf, DL_WriterA& out) : dxf_(dxf), out_(out) {}

    /// The tables and blocks without which CAD programs refuse a file of this version.
    void begin(Unit unit, const Box& box) {
        dxf_.writeHeader(out_);
        out_.dxfString(9, "$INSUNITS");
        out_.dxfInt(70, std::array{4, 5, 6, 1, 2}[static_cast<std::size_t>(unit)]);
        for (const auto& [name, corner] : {std::pair("$EXTMIN", box.low), {"$EXTMAX", box.high}}) {
            out_.dxfString(9, name);
            out_.coord(10, corner.x, corner.y);
        }
        out_.sectionEnd();
        out_.sectionTables();
        writeViewport(box);
        out_.tableLinetypes(3);
        for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
            dxf_.writeLinetype(out_, DL_LinetypeData(name, "", 0, 0, 0));
        out_.tableEnd();
        out_.tableLayers(3);
        for (const char* name : {"0", areaLayer, lineLayer})
            dxf_.writeLayer(out_, DL_LayerData(name, 0), DL_Attributes("", 7, 25, "CONTINUOUS", 1));
        out_.tableEnd();
        out_.tableStyle(1);
        dxf_.writeStyle(out_, DL_StyleData("Standard", 0, 0, 1, 0, 0, 2.5, "txt", ""));
        out_.tableEnd();
        dxf_.writeView(out_);
        dxf_.writeUcs(out_);
        out_.tableAppid(1);
        dxf_.writeAppid(out_, "ACAD");
        out_.tableEnd();
        dxf_.writeDimStyle(out_, 2.5, 1.25, 0.625, 0.625, 2.5);
        dxf_.writeBlockRecord(out_);
        out_.tableEnd();
        out_.sectionEnd();
        out_.sectionBlocks();
        for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
            dxf_.writeBlock(out_, DL_BlockData(name, 0, 0, 0, 0));
            dxf_.writeEndBlock(out_, name);
        }
        out_.sectionEnd();
        out_.sectionEntities();
    }

    void add(const Outline& outline, const char* layer, double tolerance) {
        const DL_Attributes attributes(layer, 256, -1, "BYLAYER", 1);
        for (const auto chain : chainsOf(outline)) {
            std::vector<ArcEdge> arcs;
            std::vector<BezierEdge> cubics;
            for (const Edge& edge : fromACorner(edgesOf(chain, tolerance))) {
                const auto* arc = std::get_if<ArcEdge>(&edge);
                const auto* cubic = std::get_if<BezierEdge>(&edge);
                if (arc == nullptr) flush(arcs, attributes);
                if (cubic == nullptr || (!cubics.empty() && !joinSmoothly(cubics.back(), *cubic)))
                    flush(cubics, attributes);
                if (arc != nullptr) arcs.push_back(*arc);
                else if (cubic != nullptr) cubics.push_back(*cubic);
                else write(std::get<EllipseEdge>(edge), attributes);
            }
            flush(arcs, attributes);
            flush(cubics, attributes);
        }
    }

    void end() {
        out_.sectionEnd();
        dxf_.writeObjects(out_);
        dxf_.writeObjectsEnd(out_);
        out_.dxfEOF();
        out_.close();
    }

private:
    /// The view in which the drawing opens. dxflib's own is fixed, and far from most sections.
    void writeViewport(const Box& box) {
        constexpr double aspect = 1.5;
        out_.table("VPORT", 1, 8);
        out_.dxfString(0, "VPORT");
        out_.handle();
        out_.dxfString(100, "AcDbSymbolTableRecord");
        out_.dxfString(100, "AcDbViewportTableRecord");
        out_.dxfString(2, "*Active");
        out_.dxfInt(70, 0);
        const double height = 1.2 * std::max(box.height(), box.width() / aspect);
        for (const auto& [code, value] : std::initializer_list<std::pair<int, double>>{{10, 0},
                                                                                       {20, 0},
                                                                                       {11, 1},
                                                                                       {21, 1},
                                                                                       {12, box.centre().x},
                                                                                       {22, box.centre().y},
                                                                                       {13, 0},
                                                                                       {23, 0},
                                                                                       {14, 10},
                                                                                       {24, 10},
                                                                                       {15, 10},
                                                                                       {25, 10},
                                                                                       {16, 0},
                                                                                       {26, 0},
                                                                                       {36, 1},
                                                                                       {17, 0},
                                                                                       {27, 0},
                                                                                       {37, 0},
                                                                                       {40, height},
                                                                                       {41, aspect},
                                                                                       {42, 50}})
            out_.dxfReal(code, value);
        out_.tableEnd();
    }

    void flush(std::vector<ArcEdge>& arcs, const DL_Attributes& attributes) {
        if (arcs.empty()) return;
        const bool closed = arcs.front().start == arcs.back().end;
        if (!closed) arcs.push_back({arcs.back().end});
        dxf_.writePolyline(out_, DL_PolylineData(static_cast<int>(arcs.size()), 0, 0, closed ? 1 : 0), attributes);
        for (const ArcEdge& arc : arcs) {
            // Not writeVertex, which drops a small bulge.
            out_.dxfReal(10, arc.start.x);
            out_.dxfReal(20, arc.start.y);
            if (arc.bulge != 0) out_.dxfReal(42, arc.bulge);
        }
        arcs.clear();
    }

    void write(const EllipseEdge& edge, const DL_Attributes& attributes) {
        const EllipseEdge e = cross(edge.u, edge.v) > 0 ? edge : std::get<EllipseEdge>(reversed(edge));
        const double from = e.from - 360 * std::floor(e.from / 360);
        dxf_.writeEllipse(out_,
                          DL_EllipseData(e.centre.x, e.centre.y, 0, e.u.x, e.u.y, 0,
                                         std::min(norm(e.v) / norm(e.u), 1.0), toRadians(from),
                                         toRadians(from + e.to - e.from)),
                          attributes);
    }

    /// One spline, with a triple knot between each cubic and the next.
    void flush(std::vector<BezierEdge>& cubics, const DL_Attributes& attributes) {
        if (cubics.empty()) return;
        constexpr int planar = 8;
        const int count = static_cast<int>(cubics.size());
        dxf_.writeSpline(out_, DL_SplineData(3, 3 * count + 5, 3 * count + 1, 0, planar), attributes);
        for (int i = 0; i < 3 * count + 5; ++i) dxf_.writeKnot(out_, DL_KnotData(std::clamp((i - 1) / 3, 0, count)));
        for (const BezierEdge& cubic : cubics) {
            for (std::size_t i = &cubic == cubics.data() ? 0 : 1; i < 4; ++i)
                dxf_.writeControlPoint(out_,
                                       DL_ControlPointData(cubic.points[i].point.x, cubic.points[i].point.y, 0, 1));
        }
        cubics.clear();
    }

    DL_Dxf& dxf_;
    DL_WriterA& out_;
};

}  // namespace

bool writeDxf(const Document& document, const Results& results, const std::string& path) {
    DL_Dxf dxf;
    const std::unique_ptr<DL_WriterA> out(dxf.out(path.c_str(), DL_Codes::AC1015));
    if (!out) return false;
    const double tolerance = exportError * results.bounds().size() + 8 * epsilon * results.bounds().reach();
    Writer writer(dxf, *out);
    writer.begin(document.unit, results.bounds());
    writer.add(results.region.inWorld(chained(results.region.overlay.boundary)), areaLayer, tolerance);
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (!document.parts[i].hasArea() && !document.parts[i].hidden)
            writer.add(results.layout.parts[i].worldOutline(), lineLayer, tolerance);
    }
    writer.end();
    return true;
}

}  // namespace gyradius
