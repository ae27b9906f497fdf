#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

/// As version 1.0 asked for.
class FloatCounter final : public UniformVisitor {
public:
    using UniformVisitor::operator();
    void operator()(std::string_view /*name*/, const Sampler2D& /*sampler*/) override {}
    void operator()(std::string_view /*name*/, const SamplerCube& /*sampler*/) override {}
    void operator()(std::string_view /*name*/, const Sampler2DShadow& /*sampler*/) override {}

    std::array<int, 3> seen{};

private:
    void visit_floats(std::string_view /*name*/, std::span<const float> floats, int rows,
                      int columns) override {
        seen = {static_cast<int>(floats.size()), rows, columns};
    }
    void visit_integer(std::string_view /*name*/, int /*value*/) override {}
};

TEST_CASE("a visitor of uniforms may take floats only") {
    FloatCounter visit;
    visit("lights", std::array<glm::vec3, 2>{});
    CHECK(visit.seen == std::array{6, 3, 1});
    const std::array<float, 2> bits{};
    CHECK_ERROR(visit.visit_numbers("cell", bits, {2, 1, detail::NumberType::int32}), "'cell'");
}

}  // namespace
}  // namespace rastrum::test
