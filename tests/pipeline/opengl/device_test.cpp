// Contexts and resources: several devices, several threads, and changes between draws.
#include <future>
#include <thread>

#include "pipeline/opengl/stage.hpp"

namespace rastrum::manual {
namespace {

Shade unlit(const Sampler2D& map) { return {map, {0, 0, 1}}; }

TEST_CASE("two devices take turns on one thread") {
    const Stage first;
    const Stage second;
    first.draw(unlit(first.solid(red)));
    second.draw(unlit(second.solid(green)));
    CHECK(first.center() == red);
    CHECK(second.center() == green);
    CHECK(test::contains(first.device.description(), "OpenGL ES 3"));
}

TEST_CASE("separate devices draw on separate threads at once") {
    const auto paint = [](std::uint8_t shade) {
        const Stage stage;
        int right = 0;
        for (std::uint8_t k = 0; k < 50; ++k) {
            const Rgba8 color{shade, k, 0, 255};
            stage.draw(unlit(stage.solid(color)));
            right += stage.center() == color ? 1 : 0;
        }
        return right;
    };
    std::array jobs{std::async(std::launch::async, paint, 10),
                    std::async(std::launch::async, paint, 20),
                    std::async(std::launch::async, paint, 30)};
    for (std::future<int>& job : jobs) CHECK(job.get() == 50);
}

TEST_CASE_FIXTURE(Stage,
                  "a device passes to another thread after finish, or when its thread ends") {
    std::thread([&] { draw(unlit(solid(red))); }).join();
    CHECK(center() == red);

    draw(unlit(solid(green)));
    const auto center_from_afar = [&] {
        return std::async(std::launch::async, [&] { return center(); }).get();
    };
    CHECK_ERROR(center_from_afar(), "another thread has drawn with it and not called finish()");
    device.finish();
    CHECK(center_from_afar() == green);
}

TEST_CASE_FIXTURE(Stage, "changing or destroying a resource alters later draws only") {
    const Texture texture = device.texture(Image{1, 1, red});
    draw(unlit(texture), {.scissor = Rect{0, 0, 4, 16}});
    texture.upload(Image{1, 1, green});
    draw(unlit(texture), {.scissor = Rect{4, 0, 4, 16}});
    draw(unlit(solid(red)), {.scissor = Rect{8, 0, 4, 16}});
    triangle.update({{{9, 9, 0}, {0, 0, 1}}});
    draw(unlit(texture), {.scissor = Rect{12, 0, 4, 16}});
    triangle = {};
    CHECK(frame.read_pixel(2, 0) == red);
    CHECK(frame.read_pixel(6, 0) == green);
    CHECK(frame.read_pixel(10, 0) == red);
    CHECK(frame.read_pixel(14, 0) == Rgba8{});
}

TEST_CASE_FIXTURE(Stage, "a multisampled picture is resolved before it is looked up") {
    const Framebuffer smooth = device.framebuffer(4, 4, {.samples = 4});
    for (const Rgba8 color : {red, green}) {
        smooth.draw(Place{glm::mat4{1}}, unlit(solid(color)), triangle);
        draw(unlit({smooth.color_texture(), SamplerState::nearest}));
        CHECK(center() == color);
    }
}

template <class T> struct Crowded { std::array<T, 17> numbers; };

TEST_CASE_FIXTURE(Stage, "a vertex past OpenGL's limits is an error that names the limit") {
    const auto place = [](const Crowded<float>& /*in*/) { return VertexOut<Lit<float>>{}; };
    CHECK_ERROR(frame.draw(place, Lattice{}, device.buffer(std::vector<Crowded<float>>(3))),
                "the limit of the OpenGL back end is 16");

    VertexLayout<Vertex<float>> sparse;
    sparse.bind(&Vertex<float>::position, device.buffer(std::vector<float>(2000)),
                {.stride = 2052});
    CHECK_ERROR(frame.draw(Place{}, Lattice{}, sparse), "the limit of the OpenGL back end is 2048");
}

TEST_CASE_FIXTURE(Stage, "looking up the texture that is drawn into is an error") {
    CHECK_ERROR(draw(unlit({frame.color_texture(), SamplerState::nearest})), "feedback");
}

}  // namespace
}  // namespace rastrum::manual
