#include "tests/benchmarks/workloads.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Circ.hxx>

namespace gyradius::bench {
namespace {

TopoDS_Wire wireOf(const Part& part) {
    const auto at = [&](double x, double y) { return gp_Pnt(x + part.at.x.number(), y + part.at.y.number(), 0); };
    if (part.shape->id == "rectangle") {
        const double b = part.keys.at("b").number();
        const double h = part.keys.at("h").number();
        return BRepBuilderAPI_MakePolygon(at(0, 0), at(b, 0), at(b, h), at(0, h), true);
    }
    if (!part.corners.empty()) {
        BRepBuilderAPI_MakePolygon polygon;
        for (const Corner& corner : part.corners) polygon.Add(at(corner.at.x.number(), corner.at.y.number()));
        polygon.Close();
        return polygon;
    }
    const double r = part.keys.at("r").number();
    const gp_Circ circle(gp_Ax2(at(0, 0), gp::DZ(), gp::DX()), r);
    if (part.shape->id == "circle") return BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(circle));
    return BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(circle, 0, pi),
                                   BRepBuilderAPI_MakeEdge(at(-r, 0), at(r, 0)));
}

template <class Operation>
TopoDS_Shape combined(const TopoDS_Shape& shape, const TopTools_ListOfShape& tools) {
    if (tools.IsEmpty()) return shape;
    TopTools_ListOfShape arguments;
    arguments.Append(shape);
    Operation operation;
    operation.SetArguments(arguments);
    operation.SetTools(tools);
    operation.Build();
    return operation.Shape();
}

}  // namespace

Moments byOpenCascade(const Document& document) {
    TopTools_ListOfShape solids;
    TopTools_ListOfShape holes;
    for (const Part& part : document.parts)
        (part.hole ? holes : solids).Append(BRepBuilderAPI_MakeFace(wireOf(part), true).Face());
    const TopoDS_Shape first = solids.First();
    solids.RemoveFirst();
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(combined<BRepAlgoAPI_Cut>(combined<BRepAlgoAPI_Fuse>(first, solids), holes),
                                 properties);
    const gp_Mat inertia = properties.MatrixOfInertia();
    const gp_Pnt centre = properties.CentreOfMass();
    return Moments{properties.Mass(), 0, 0, inertia(2, 2), inertia(1, 1), -inertia(1, 2)}.under(
        Frame::shift({centre.X(), centre.Y()}));
}

}  // namespace gyradius::bench
