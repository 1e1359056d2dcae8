min: 2 potatoes_early + turnips;
field_north: potatoes_early + turnips >= 4;
