#pragma once

#include "models/model_files.hpp"

/// One triangle, (0, 0, 0) (2, 0, 0) (0, 1, 0), in each format.
namespace rastrum::test {

inline const std::string triangle_stl = R"(solid a triangle
facet normal 0 0 0
outer loop
vertex 0 0 0
vertex 2 0 0
vertex 0 1 0
endloop
endfacet
endsolid a triangle
)";

inline std::string triangle_binary_stl() {
    std::string title = "solid, though binary";
    title.resize(80);
    return title + bytes_of<std::uint32_t>({1}) +
           bytes_of<float>({0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 1, 0}) + std::string(2, '\0');
}

inline const std::string triangle_ply = R"(ply
format ascii 1.0
element vertex 3
property double x
property double y
property double z
element face 1
property list uchar int vertex_indices
end_header
0 0 0
2 0 0
0 1 0
3 0 1 2
)";

/// Green, and moving 4 along x in a second.
inline const std::string triangle_dae = R"(<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><up_axis>Y_UP</up_axis></asset>
<library_effects><effect id="effect"><profile_COMMON><technique sid="common"><lambert>
<diffuse><color> 0 1 0 1 </color></diffuse>
</lambert></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="paint"><instance_effect url="#effect"/></material></library_materials>
<library_geometries><geometry id="shape"><mesh>
<source id="places"><float_array id="numbers" count="9">0 0 0 2 0 0 0 1 0</float_array>
<technique_common><accessor source="#numbers" count="3" stride="3">
<param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/>
</accessor></technique_common></source>
<vertices id="corners"><input semantic="POSITION" source="#places"/></vertices>
<triangles count="1" material="slot"><input semantic="VERTEX" source="#corners" offset="0"/>
<p>0 1 2</p></triangles>
</mesh></geometry></library_geometries>
<library_animations><animation id="slide" name="slide">
<source id="times"><float_array id="t" count="2">0 1</float_array><technique_common>
<accessor source="#t" count="2"><param name="TIME" type="float"/></accessor></technique_common></source>
<source id="values"><float_array id="x" count="2">0 4</float_array><technique_common>
<accessor source="#x" count="2"><param name="X" type="float"/></accessor></technique_common></source>
<sampler id="keys"><input semantic="INPUT" source="#times"/><input semantic="OUTPUT" source="#values"/></sampler>
<channel source="#keys" target="node/move.X"/>
</animation></library_animations>
<library_visual_scenes><visual_scene id="scene"><node id="node"><translate sid="move">0 0 0</translate>
<instance_geometry url="#shape"><bind_material><technique_common>
<instance_material symbol="slot" target="#paint"/></technique_common></bind_material></instance_geometry>
</node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#scene"/></scene>
</COLLADA>
)";

/// With z up, turned a quarter about z by a pre-rotation, and moving from 10 to 14 along x.
inline const std::string triangle_fbx = R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
 FBXVersion: 7400
}
GlobalSettings: {
 Properties70: {
  P: "UpAxis", "int", "Integer", "",2
 }
}
Objects: {
 Geometry: 1, "Geometry::shape", "Mesh" {
  Vertices: *9 {
   a: 0,0,0,2,0,0,0,1,0
  }
  PolygonVertexIndex: *3 {
   a: 0,1,-3
  }
 }
 Model: 2, "Model::node", "Mesh" {
  Properties70: {
   P: "PreRotation", "Vector3D", "Vector", "",0,0,90
   P: "Lcl Translation", "Lcl Translation", "", "A",10,0,0
  }
 }
 AnimationStack: 3, "AnimStack::slide", "" {
 }
 AnimationLayer: 4, "AnimLayer::layer", "" {
 }
 AnimationCurveNode: 5, "AnimCurveNode::T", "" {
 }
 AnimationCurve: 6, "AnimCurve::", "" {
  KeyTime: *2 {
   a: 0,46186158000
  }
  KeyValueFloat: *2 {
   a: 10,14
  }
 }
}
Connections: {
 C: "OO",2,0
 C: "OO",1,2
 C: "OO",4,3
 C: "OO",5,4
 C: "OP",5,2, "Lcl Translation"
 C: "OP",6,5, "d|X"
}
)";

inline const std::string triangle_md5mesh = R"(MD5Version 10
commandline ""
numJoints 1
numMeshes 1
joints {
 "root" -1 ( 0 0 0 ) ( 0 0 0 )
}
mesh {
 shader ""
 numverts 3
 vert 0 ( 0 0 ) 0 1
 vert 1 ( 1 0 ) 1 1
 vert 2 ( 0 1 ) 2 1
 numtris 1
 tri 0 0 1 2
 numweights 3
 weight 0 0 1 ( 0 0 0 )
 weight 1 0 1 ( 2 0 0 )
 weight 2 0 1 ( 0 1 0 )
}
)";

/// Moves the joint 4 along x in a second.
inline const std::string triangle_md5anim = R"(MD5Version 10
commandline ""
numFrames 2
numJoints 1
frameRate 1
numAnimatedComponents 1
hierarchy {
 "root" -1 1 0
}
baseframe {
 ( 0 0 0 ) ( 0 0 0 )
}
frame 0 {
 0
}
frame 1 {
 4
}
)";

inline std::string triangle_3ds() {
    const auto chunk = [](std::uint16_t id, const std::string& body) {
        return bytes_of<std::uint16_t>({id}) +
               bytes_of<std::uint32_t>({static_cast<std::uint32_t>(body.size() + 6)}) + body;
    };
    const std::string vertices =
        chunk(0x4110, bytes_of<std::uint16_t>({3}) + bytes_of<float>({0, 0, 0, 2, 0, 0, 0, 1, 0}));
    const std::string faces = chunk(0x4120, bytes_of<std::uint16_t>({1, 0, 1, 2, 0}));
    return chunk(0x4D4D, chunk(0x3D3D, chunk(0x4000, std::string("a\0", 2) +
                                                         chunk(0x4100, vertices + faces))));
}

inline const std::string triangle_threejs = R"({"vertices": [0, 0, 0, 2, 0, 0, 0, 1, 0],
"faces": [2, 0, 1, 2, 0],
"materials": [{"colorDiffuse": [0, 1, 0]}]}
)";

}  // namespace rastrum::test
