#include "tests/app/window_fixture.h"

namespace gyradius::test {
namespace {

class FluidOnAPlate : public WindowTest {};

TEST_F(FluidOnAPlate, FollowsTheDepthOfTheTopEdgeOnASlope) {
    load(documentWith(R"("unit": "m", "force_unit": "kN", "parts": [{"shape": "rectangle", "b": 2, "h": 3}])"));
    trigger("fluid");
    fill("fluidWeight", "10");
    fill("fluidTopDepth", "2");
    EXPECT_NEAR(result("fluid.force"), 10 * 3.5 * 6, 1e-9);
    fill("fluidTilt", "30");
    fill("fluidTopDepth", "1.25");
    EXPECT_NEAR(result("fluid.force"), 10 * (1.25 + 0.75) * 6, 1e-9);
    fill("fluidWeight", "1000 kg/m^3");
    EXPECT_NEAR(result("fluid.force"), 9.80665 * 2 * 6, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
