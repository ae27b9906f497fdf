#include "helpers/errors.hpp"
#include "helpers/memory_limit.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("sizes past the limits are refused, with the limit named") {
    const std::string limit = "limit of " + std::to_string(limits::image_size);
    for (const glm::ivec2 size :
         {glm::ivec2{0, 8}, {8, -1}, {limits::image_size + 1, 1}, {INT32_MAX, INT32_MAX}}) {
        CHECK_ERROR(device.framebuffer(size.x, size.y), limit);
        CHECK_ERROR(device.texture(size.x, size.y), limit);
    }
    CHECK_ERROR(device.texture(Image{}), limit);
    CHECK_ERROR(device.cube_texture(limits::cube_size + 1),
                "limit of " + std::to_string(limits::cube_size));
}

TEST_ON_CPU_BACKENDS("sizes at the limit work") {
    constexpr int most = limits::image_size;
    for (const glm::ivec2 size : {glm::ivec2{most, 2}, {2, most}}) {
        const Target target{device, size.x, size.y};
        const Sampler2D texture{
            device.texture(Image{size.x, size.y, {0, 255, 0, 255}}, {.mipmaps = true})};
        target.draw(target.ramp(transparent, {1.f / most, 0, 0, 0}, {0, 1.f / most, 0, 0}), {},
                    Lookup{texture});
        CHECK(target.count(green) == 2 * most);
    }
}

TEST_ON_CPU_BACKENDS("as many attributes and varyings as the limits allow get through") {
    using Wide = std::array<glm::vec4, limits::attribute_components / 4>;
    using Wider = std::array<glm::vec4, limits::varying_components / 4>;
    const auto place = [](const Wide& in) {
        VertexOut<Wider> out{in.front()};
        out.varyings.back() = in.back();
        return out;
    };
    const Target target{device};
    std::vector<Wide> vertices;
    for (const Corner<float>& corner : target.box({0, 0}, {8, 8})) {
        vertices.push_back({corner.position});
        vertices.back().back() = blue;
    }
    target.frame.draw(
        place, [](const Wider& in) { return in.back(); }, device.buffer(vertices));
    CHECK(target.count(blue) == 64);
}

TEST_CASE("the numbers of threads and of a buffer's elements are limited") {
    CHECK_ERROR(Device(Backend::tiled, -1), "threads is -1");
    CHECK_ERROR(Device(Backend::tiled, limits::threads + 1), "limit of 256");

    // Address space only: the buffer must be refused before any of it is read.
    const std::size_t too_many = limits::buffer_elements + 1;
    const auto bytes = std::make_unique_for_overwrite<std::uint8_t[]>(too_many);
    CHECK_ERROR(Device{}.indices(std::span{bytes.get(), too_many}), "past the limit of 1000000000");
}

TEST_CASE("instances and viewports are limited") {
    const Target target{Device{}};
    const int too_many = static_cast<int>(limits::buffer_elements) + 1;
    CHECK_ERROR(target.fill(red, {.instances = too_many}), "0 to 1000000000");
    CHECK_ERROR(target.fill(red, {.viewport = Rect{0, 0, 1, limits::image_size + 1}}),
                "0 to 16384");
}

// Memory that is never written costs nothing, so this takes a few megabytes.
TEST_ON_CPU_BACKENDS("the far corner of the largest texture is drawn into and looked up") {
    constexpr int most = limits::image_size;
    const Texture texture = device.texture(most, most);
    const Target largest{device, {.colors = {texture}}};
    largest.draw(largest.box({most - 8, most - 8}, {most, most}, green));
    CHECK(largest.pixel(most - 1, most - 1) == Rgba8{0, 255, 0, 255});
    CHECK(largest.pixel(most - 9, most - 1) == Rgba8{});

    // Between texels, from just inside the green square to the edge.
    const Target target{device};
    const float first = (most - 7.25f) / most;
    const float step = 0.875f / most;
    target.draw(target.ramp({first, first, 0, 0}, {step, 0, 0, 0}, {0, step, 0, 0}), {},
                Lookup{{texture, SamplerState::linear_clamped}});
    CHECK(target.count(green) == 64);
}

TEST_CASE("what is past a limit is refused before memory is taken for it" * needs_memory_limit()) {
    for (const Device& device : cpu_devices()) {
        const MemoryLimit limit{16};
        CHECK_ERROR(device.framebuffer(16385, 16385), "limit of 16384");
        CHECK_ERROR(device.texture(16385, 16384, Format::rgba32f), "limit of 16384");
        CHECK_ERROR(device.cube_texture(8193), "limit of 8192");
    }
}

TEST_CASE("running out of memory is an error that leaves the device usable" *
          needs_memory_limit()) {
    for (const Device& device : cpu_devices()) {
        const Target small{device};
        const Target huge{device, 16384, 16384, {.color = Format::rgba32f, .samples = 4}};
        const Texture texture = device.texture(16384, 16384);
        small.draw(small.box({0, 0}, {4, 8}, green));

        const MemoryLimit limit{256};
        const std::string cause = "not enough memory for 16384x16384";
        CHECK_ERROR(huge.frame.clear(), cause);
        CHECK_ERROR(huge.fill(red), cause);
        CHECK_ERROR(huge.frame.read(), cause);
        CHECK_ERROR(texture.generate_mipmaps(), cause);
        CHECK_ERROR(Sampler2D{texture}, cause);
        small.draw(small.box({4, 0}, {8, 8}, green));
        CHECK(small.count(green) == 64);
    }
}

TEST_CASE("threads that cannot be started are done without" * needs_memory_limit()) {
    const Target target{Device{Backend::tiled, limits::threads}, 128, 128};
    {
        const MemoryLimit limit{7};  // a thread's stack takes 8 MB
        target.fill(green);
        target.device.finish();
    }
    CHECK(target.count(green) == 128 * 128);
}

}  // namespace
}  // namespace rastrum::test
