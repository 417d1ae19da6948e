not_a_period: {fr: "« {value} » n'est pas une périodicité", en: "“{value}” is not an interval"}
